import { randomUUID } from "node:crypto";
import { mkdir, open, readdir, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import { DEFAULT_LIMITS } from "../formats/limits";
import { readDraft } from "../store/drafts";
import type { Store } from "../store/store";
import { DraftRefusal } from "./draft-refusal";

export interface IncomingFile {
  readonly name: string;
  readonly bytes: AsyncIterable<Uint8Array>;
  /** What the sender has announced, if anything. */
  readonly size: number | null;
}

export const uploadPath = (store: Store, draftId: string): string => path.join(store.uploadFolder, draftId);

export const removeUpload = (store: Store, draftId: string): Promise<void> =>
  rm(uploadPath(store, draftId), { force: true });

/** Another process may be receiving a file, but none takes this long over it. */
const ABANDONED_AFTER_MS = 60 * 60_000;

/** Removes the files that a killed portal or check has left, and that no draft waits for. */
async function clearAbandonedUploads(store: Store): Promise<void> {
  for (const name of await readdir(store.uploadFolder)) {
    const file = await stat(uploadPath(store, name)).catch(() => null);
    if (!file?.isFile() || Date.now() - file.mtimeMs < ABANDONED_AFTER_MS) continue;
    // Under the lock, so that it cannot be the draft's next upload that is removed.
    await store.write(async (transaction) => {
      if (!(await readDraft(store, name, transaction))?.upload) await removeUpload(store, name);
    });
  }
}

async function copy({ bytes, size }: IncomingFile, target: string): Promise<void> {
  const file = await open(target, "wx");
  let written = 0;
  const failures: unknown[] = [];
  try {
    for await (const chunk of bytes) {
      if ((written += chunk.length) > DEFAULT_LIMITS.fileBytes) throw new DraftRefusal("upload-too-large");
      // On a full disk the rest is still read: a connection with half a request on it would hang.
      if (failures.length === 0) await file.appendFile(chunk).catch((error: unknown) => failures.push(error));
    }
    if (failures.length > 0) throw failures[0];
    await file.sync();
  } catch (error) {
    throw error instanceof Error && "code" in error && error.code === "ECONNRESET"
      ? new DraftRefusal("upload-cut-short")
      : error;
  } finally {
    await file.close();
  }
  if (size !== null && written !== size) throw new DraftRefusal("upload-cut-short");
  if (written === 0) throw new DraftRefusal("no-file");
}

/** Streams the file to disk, then lets `accept` give it to its draft. A file that is not accepted leaves nothing behind. */
export async function receiveUpload<T>(
  store: Store,
  draftId: string,
  incoming: IncomingFile,
  accept: (keep: () => Promise<void>) => Promise<T>,
): Promise<T> {
  if ((incoming.size ?? 0) > DEFAULT_LIMITS.fileBytes) throw new DraftRefusal("upload-too-large");
  const partial = uploadPath(store, `${randomUUID()}.partial`);
  await mkdir(path.dirname(partial), { recursive: true });
  await clearAbandonedUploads(store);
  try {
    await copy(incoming, partial);
    return await accept(() => rename(partial, uploadPath(store, draftId)));
  } finally {
    await rm(partial, { force: true });
  }
}
