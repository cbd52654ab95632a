import { words } from "../language/words";
import { exportRelease, type ExportRequest } from "../releases/export-release";
import { openExistingStore } from "./own-store";
import { printError, printJson } from "./terminal";
import { writeWholeFile } from "./write-file";

export interface ExportOptions extends ExportRequest {
  readonly out: string;
  readonly json?: boolean;
}

export async function exportToFile({ out, json, ...request }: ExportOptions): Promise<void> {
  const store = openExistingStore();
  try {
    const { release, content } = await exportRelease(store, request, { dataset: "--dataset", edition: "--edition" });
    await writeWholeFile(out, content);
    const { dataset, edition, hash, counts } = release;
    if (json) printJson({ file: out, dataset, edition, hash, counts });
    else printError(words("command.exported", { dataset, edition, file: out }));
  } finally {
    await store.close();
  }
}
