import { stringify } from "csv-stringify/sync";
import { inBatches } from "./batches";
import type { ReportTable } from "./report";

/** Text that looks like a formula gets a leading apostrophe. Semicolons are quoted for the programs that split at them. */
export const CSV_OPTIONS = {
  escape_formulas: true,
  record_delimiter: "windows",
  quoted_match: /[;\r\n]/,
  cast: { number: (value: number) => ({ value: String(value), escape_formulas: false }) },
} as const;

/** The byte order mark makes Excel read UTF-8. */
export async function* writeTableAsCsv({ columns, rows }: Omit<ReportTable, "name">): AsyncIterable<string> {
  yield stringify([columns], { ...CSV_OPTIONS, bom: true });
  for await (const batch of inBatches(rows)) yield stringify(batch, CSV_OPTIONS);
}
