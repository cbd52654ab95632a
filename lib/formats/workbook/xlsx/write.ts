import type { ElementKind } from "../../../catalogue/element-kinds";
import { SHEET_KINDS } from "../fields";
import { Layout } from "../layout";
import { WORDS } from "../words";
import { cellsOf, familiesOf, type Elements, type Heading } from "../write-rows";
import { packWorkbook, type SheetToWrite } from "./pack";
import { elementSheet, instructionsSheet, Lists } from "./sheets";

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

  yield* packWorkbook(sheets);
}
