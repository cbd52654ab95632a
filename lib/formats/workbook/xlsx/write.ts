import { PassThrough, Readable } from "node:stream";
import yazl from "yazl";
import type { ElementKind } from "../../../catalogue/element-kinds";
import { SHEET_KINDS } from "../fields";
import { Layout } from "../layout";
import { WORDS } from "../words";
import { cellsOf, familiesOf, type Elements, type Heading } from "../write-rows";
import { DECLARATION, frameOf, sheetPath } from "./markup";
import { elementSheet, instructionsSheet, Lists } from "./sheets";

interface SheetToWrite {
  readonly name: string;
  readonly isHidden?: boolean;
  readonly markup: () => AsyncIterable<string> | Iterable<string>;
}

/** With a fixed time, one release always gives the same bytes. */
const ENTRY = { mtime: new Date(2011, 8, 15), compressionLevel: 3 };
const ROWS_PER_BATCH = 50;

async function* rowsOf(
  kind: ElementKind,
  heading: Heading,
  elements: Elements,
): AsyncIterable<ReturnType<typeof cellsOf>[]> {
  const rows: ReturnType<typeof cellsOf>[] = [];
  for await (const family of familiesOf(elements)) {
    for (const placed of family) if (placed.element.kind === kind) rows.push(cellsOf(placed, heading));
    if (rows.length >= ROWS_PER_BATCH) yield rows.splice(0);
  }
  yield rows;
}

/** Goes through the elements once for the columns, and once for each sheet that has rows, and so holds none of them. */
export async function* writeXlsx(heading: Heading, elements: Elements): AsyncIterable<Uint8Array> {
  const layout = await Layout.of(heading, elements);
  const lists = new Lists();
  const sheets: SheetToWrite[] = [
    { name: WORDS.sheet.instructions, markup: () => [instructionsSheet()] },
    ...SHEET_KINDS.map((kind) => ({
      name: WORDS.sheet[kind],
      markup: () =>
        elementSheet(kind, layout.columnsOf(kind), lists, layout.hasRows(kind) ? rowsOf(kind, heading, elements) : []),
    })),
    { name: WORDS.sheet.lists, isHidden: true, markup: () => [lists.sheet()] },
  ];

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
