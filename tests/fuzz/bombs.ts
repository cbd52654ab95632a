/** Small zips that unpack to a great deal, made without ever holding it. */
import { constants, deflateRawSync } from "node:zlib";
import { zipped } from "./mutation/zip";

const deflated = (text) => deflateRawSync(text, { finishFlush: constants.Z_FULL_FLUSH, level: 1 });

/** The last entry holds all the pieces in turn. Its checksum is wrong, but a reader must stop long before the end. */
export function bomb(name, pieces, others = []) {
  const blocks = [];
  let [size, previous] = [0, undefined];
  for (const piece of pieces) {
    blocks.push(piece === previous ? blocks.at(-1) : deflated(piece));
    [size, previous] = [size + piece.length, piece];
  }
  const zip = zipped([...others, [name, Buffer.concat([...blocks, deflateRawSync("")])]], 0);
  const directoryEntry = zip.lastIndexOf("PK\x01\x02");
  zip.writeUInt16LE(8, directoryEntry + 10);
  zip.writeUInt32LE(size, directoryEntry + 24);
  return zip;
}

/** A beginning, and then the same text for so many megabytes. */
export const endless = (start, text, megabytes) => [
  start,
  ...Array(megabytes).fill(text.repeat(Math.ceil(2 ** 20 / text.length))),
];

/** A beginning, and then so many thousands of items, each of its own. */
export function* numbered(start, itemOf, thousands) {
  yield start;
  for (let thousand = 0; thousand < thousands; thousand++)
    yield Array.from({ length: 1000 }, (_, index) => itemOf(thousand * 1000 + index)).join("");
}

const relations = (...pairs) =>
  `<Relationships>${pairs.map(([type, to]) => `<Relationship Id="${type}" Type="${type}" Target="${to}"/>`).join("")}</Relationships>`;

/** A workbook of one sheet. `part` is "sheet.xml" or "strings.xml". */
export function workbookBomb(part, pieces) {
  const parts = Object.entries({
    "_rels/.rels": relations(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": relations(["worksheet", "sheet.xml"], ["sharedStrings", "strings.xml"]),
    "xl/workbook.xml": '<workbook><sheet name="Operational points" id="worksheet"/></workbook>',
    "xl/sheet.xml": "<worksheet/>",
    "xl/strings.xml": "<sst/>",
  });
  const others = parts.filter(([name]) => name !== `xl/${part}`);
  return bomb(`xl/${part}`, pieces, others);
}
