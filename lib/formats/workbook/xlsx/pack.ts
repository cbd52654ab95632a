import { PassThrough, Readable } from "node:stream";
import yazl from "yazl";
import { DECLARATION, frameOf, sheetPath } from "./markup";

export interface SheetToWrite {
  readonly name: string;
  readonly isHidden?: boolean;
  readonly markup: () => AsyncIterable<string> | Iterable<string>;
}

/** With a fixed time, one content always gives the same bytes. */
const ENTRY = { mtime: new Date(2011, 8, 15), compressionLevel: 3 };

/** Asks for each sheet's markup only when the reader has taken the sheets before it. */
export async function* packWorkbook(sheets: readonly SheetToWrite[]): AsyncIterable<Uint8Array> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  const fail = (error: Error): void => void output.destroy(error);
  let current: Readable | undefined;
  zip.on("error", fail);
  for (const [path, markup] of Object.entries(frameOf(sheets)))
    zip.addBuffer(Buffer.from(DECLARATION + markup), path, ENTRY);
  for (const [index, { markup }] of sheets.entries())
    zip.addReadStreamLazy(sheetPath(index), ENTRY, (start) => {
      current = Readable.from(markup(), { objectMode: false }).on("error", fail);
      start(null, current);
    });
  zip.end();
  try {
    yield* output;
  } finally {
    current?.destroy();
  }
}
