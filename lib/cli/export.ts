import { leftOutWords, type LeftOut } from "../formats/rdf/write";
import { words } from "../language/words";
import { exportRelease, type ExportRequest } from "../releases/export-release";
import { closing, openExistingStore } from "./own-store";
import { printError, printJson } from "./terminal";
import { writeWholeFile } from "./write-file";

export interface ExportOptions extends ExportRequest {
  readonly out: string;
  readonly json?: boolean;
}

export async function exportToFile({ out, json, ...request }: ExportOptions): Promise<void> {
  await closing(openExistingStore(), async (store) => {
    let leftOut: LeftOut = new Map();
    const asked = { ...request, onLeftOut: (counts: LeftOut) => (leftOut = counts) };
    const { release, content } = await exportRelease(store, asked, { dataset: "--dataset", edition: "--edition" });
    await writeWholeFile(out, content);
    const { dataset, edition, hash, counts } = release;
    if (json) printJson({ file: out, dataset, edition, hash, counts, leftOut: Object.fromEntries(leftOut) });
    else printError(words("command.exported", { dataset, edition, file: out }));
    if (!json && leftOut.size > 0) printError(leftOutWords(leftOut));
  });
}
