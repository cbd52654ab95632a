import { stringify } from "csv-stringify/sync";
import { headerOf } from "../columns";
import { Layout } from "../layout";
import { cellsOf, familiesOf, type Elements, type Heading } from "../write-rows";

/** Excel takes a file for UTF-8 only with this. */
const BYTE_ORDER_MARK = "\ufeff";

/** An apostrophe keeps a spreadsheet from running text as a formula. A negative number needs none. */
const guarded = (text: string): string => (/^'*[=+\-@]/.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text);

/** Cells with a semicolon are quoted too, for the programs that split at either. */
const lines = (rows: string[][]): string => stringify(rows, { record_delimiter: "windows", quoted_match: /[;\r\n]/ });

/** One table for the whole dataset, whose first column gives each row's kind of element. */
export async function* writeCsv(heading: Heading, elements: Elements): AsyncIterable<string> {
  const columns = (await Layout.of(heading, elements)).allColumns();
  yield BYTE_ORDER_MARK + lines([columns.map((column) => headerOf(column).join(" "))]);
  for await (const family of familiesOf(elements)) {
    const rows = family.map((placed) => cellsOf(placed, heading));
    yield lines(rows.map((cells) => columns.map(({ key, part }) => guarded(cells.get(key)?.[part] ?? ""))));
  }
}
