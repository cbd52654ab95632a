import { setImmediate } from "node:timers/promises";
import type { MacroElement } from "../network/elements";
import type { Part } from "./delivery";
import type { Elements } from "./elements";
import type { LeftOut } from "./rdf/write";
import { writeRinfXml } from "./rinf-xml/write";

/** Those that give back all that was stated. */
export const FILE_FORMATS = ["xml", "xlsx", "csv"] as const;

export const EXPORT_FORMATS = [...FILE_FORMATS, "geojson", "ttl"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const FILE_TYPES: Readonly<Record<ExportFormat, { readonly mediaType: string; readonly ending: string }>> = {
  xml: { mediaType: "application/xml", ending: ".xml" },
  xlsx: { mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", ending: ".xlsx" },
  csv: { mediaType: "text/csv; charset=utf-8", ending: ".csv" },
  geojson: { mediaType: "application/geo+json", ending: ".geojson" },
  ttl: { mediaType: "text/turtle; charset=utf-8", ending: ".ttl" },
};

const TURN_MILLISECONDS = 15;

async function* givingWay(elements: Elements): AsyncIterable<MacroElement> {
  let turnStarted = performance.now();
  for await (const element of elements) {
    yield element;
    if (performance.now() - turnStarted < TURN_MILLISECONDS) continue;
    await setImmediate();
    turnStarted = performance.now();
  }
}

/**
 * A whole dataset as a file, in pieces, giving way to other work. Strings are to be saved as UTF-8.
 * `elements` is called several times, and must give the same each time. With none, a workbook is the blank template.
 */
export async function* writeDataset(
  format: ExportFormat,
  part: Pick<Part, "state" | "version"> & { readonly dataset?: string },
  elements: () => Elements,
  onLeftOut?: (leftOut: LeftOut) => void,
): AsyncIterable<string | Uint8Array> {
  const inTurns = (): Elements => givingWay(elements());
  const dataset = part.dataset ?? part.state;
  if (format === "xml") yield* writeRinfXml(part, inTurns());
  else if (format === "geojson") yield* (await import("./geojson/write")).writeGeoJson(dataset, inTurns);
  else if (format === "ttl") yield* (await import("./rdf/write")).writeTurtle({ ...part, dataset }, inTurns, onLeftOut);
  else if (format === "csv") yield* (await import("./workbook/csv/write")).writeCsv(part, inTurns);
  else yield* (await import("./workbook/xlsx/write")).writeXlsx(part, inTurns);
}
