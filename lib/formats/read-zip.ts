import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import type { FindingRule } from "../validation/findings";
import { ReadingStopped, type Delivered, type Part } from "./delivery";
import type { Limits } from "./limits";
import { readRinfXml } from "./rinf-xml/read";
import { headOf, looksLikeTurtle, type Source } from "./source";
import { totalSize, Zip } from "./zip";

/** Folders, and the shadow files that macOS adds. */
const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\._)/;
/** Entries by which Office Open XML and OpenDocument files are known. */
const OFFICE_ENTRIES = ["[Content_Types].xml", "META-INF/manifest.xml"];
const XML_NAME = /\.xml$/i;
const RDF_NAME = /\.(ttl|nt|nq|trig|rdf|jsonld)$/i;
const ARCHIVE_NAME = /\.(zip|gz|tgz|tar|7z|rar|bz2|xz)$/i;
const FOREIGN: readonly FindingRule[] = ["foreign-file", "foreign-xml"];
const ZIP_FAULTS: readonly FindingRule[] = ["corrupt-zip", "encrypted-zip", "zip-compression"];

const isWorkbook = (entries: readonly Source[]): boolean =>
  entries.some(({ name }) => /^xl\/workbook\d*\.xml$/i.test(name));

/** Reads a workbook, or else each RINF document in a zip, whatever its name. All its Turtle makes one graph. */
export async function* readZip(
  path: string,
  limits: Limits,
  onProgress: (fraction: number) => void,
): AsyncIterable<readonly Delivered[]> {
  const zip = await Zip.open(path);
  try {
    const entries = (await zip.entries(limits)).filter(({ name }) => !CLUTTER.test(name));
    if (isWorkbook(entries))
      yield* (await import("./workbook/xlsx/read")).readXlsx(zip.name, entries, limits, onProgress);
    else if (entries.some(({ name }) => OFFICE_ENTRIES.includes(name)))
      throw new ReadingStopped(zip.name, { rule: "foreign-file", value: "office" });
    else yield* readEntries(zip.name, entries, limits, onProgress);
  } finally {
    zip.close();
  }
}

async function* readEntries(
  zipName: string,
  entries: readonly Source[],
  limits: Limits,
  onProgress: (fraction: number) => void,
): AsyncIterable<readonly Delivered[]> {
  const total = totalSize(entries);
  const skipped: ReadingStopped[] = [];
  let first: Part | undefined;
  let done = 0;
  const turtle: Source[] = [];
  for (const entry of entries) {
    if (looksLikeTurtle(await headOf(entry))) {
      turtle.push(entry);
      continue;
    }
    let isRinf = false;
    try {
      for await (const batch of readRinfXml(entry, limits, (bytes) => onProgress((done + bytes) / total))) {
        isRinf = true;
        first ??= batch[0]?.part;
        yield batch;
      }
    } catch (error) {
      if (!(error instanceof ReadingStopped) || ZIP_FAULTS.includes(error.finding.rule)) throw error;
      // Damage to the zip looks like broken XML long before the checksum tells.
      if (error.finding.rule !== "limit-exceeded") await finished(Readable.from(entry.bytes()).resume());
      if (isRinf || !isOtherFile(entry, error)) throw error;
      if ([XML_NAME, RDF_NAME, ARCHIVE_NAME].some((name) => name.test(entry.name))) skipped.push(error);
    }
    done += entry.size;
  }
  if (turtle.length > 0) {
    const { readTurtle } = await import("./rdf/read");
    const name = turtle.length === 1 ? (turtle[0]?.name ?? zipName) : zipName;
    const onRead = (fraction: number): void => onProgress((done + fraction * (total - done)) / total);
    for await (const batch of readTurtle(name, turtle, limits, onRead)) {
      first ??= batch[0]?.part;
      yield batch;
    }
  }
  const part = first;
  if (!part) throw skipped[0] ?? new ReadingStopped(zipName, { rule: "no-xml-in-zip" });
  if (skipped.length > 0)
    yield skipped.map(({ source }) => ({
      type: "finding",
      part,
      finding: { rule: "skipped-zip-entry", value: source },
    }));
}

/** A file that is named as XML may be of another vocabulary, but it may not be broken or empty. */
function isOtherFile({ name }: Source, { finding }: ReadingStopped): boolean {
  return !XML_NAME.test(name) || FOREIGN.includes(finding.rule);
}
