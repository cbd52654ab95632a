import { randomUUID } from "node:crypto";
import { mkdir, open, rename, rm } from "node:fs/promises";
import path from "node:path";
import { DEFAULT_LIMITS } from "../formats/limits";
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

async function copy({ bytes, size }: IncomingFile, target: string): Promise<void> {
  const file = await open(target, "wx");
  let written = 0;
  try {
    for await (const chunk of bytes) {
      if ((written += chunk.length) > DEFAULT_LIMITS.fileBytes) throw new DraftRefusal("upload-too-large");
      await file.appendFile(chunk);
    }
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
  try {
    await copy(incoming, partial);
    return await accept(() => rename(partial, uploadPath(store, draftId)));
  } finally {
    await rm(partial, { force: true });
  }
}
