import { createWriteStream, readFileSync } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { writeDataset } from "@/lib/formats/write-file";
import { childrenOf } from "@/lib/network/elements";
import { Batches } from "@/lib/releases/batches";
import { point, section, track } from "@/tests/support/elements";
import { folder, read } from "../reading";

let files = 0;

export async function exported(format, elements, part = { state: "NL", version: "1" }) {
  const file = path.join(folder, `export-${++files}.${format}`);
  await pipeline(
    writeDataset(format, part, () => elements),
    createWriteStream(file),
  );
  return file;
}

/** The hash by which an import finds a file unchanged. */
export function hashOf(elements) {
  const batches = new Batches();
  for (const element of elements) batches.add(element, { required: 0, met: 0 });
  return batches.contentHash();
}

export const rowsOf = (file) => parse(readFileSync(file), { bom: true });

export const readRows = (rows, options = {}) => read(stringify(rows, options), { name: "network.csv" });

const everyElement = (elements) => elements.flatMap((element) => [element, ...everyElement(childrenOf(element))]);

export const statementsOf = (elements, id) =>
  everyElement(elements).flatMap(({ statements }) => statements.filter((statement) => statement.id === id));

/** Two points, and a section whose one track has these values. */
export const lineWith = (values, fields = {}) => [
  point("NLA"),
  point("NLB", { position: { latitude: 52.09, longitude: 5 }, railwayLocations: [{ line: "L1", kilometre: 10 }] }),
  section("NLA", "NLB", { tracks: [track(values)], ...fields }),
];
