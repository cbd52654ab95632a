import { execFile, spawnSync } from "node:child_process";
import { createWriteStream, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import yazl from "yazl";
import { DEFAULT_LIMITS } from "@/lib/formats/limits";
import { columnIndex, columnLetters } from "@/lib/formats/workbook/cell";
import { cellMarkup } from "@/lib/formats/workbook/xlsx/markup";
import { Zip } from "@/lib/formats/zip";

export const hasLibreOffice = spawnSync("sh", ["-c", "command -v soffice"]).status === 0;
export const NO_LIBRE_OFFICE = "LibreOffice is absent. On Debian: apt-get install libreoffice-calc";

const GERMAN_SETTINGS = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/L10N">
<prop oor:name="ooSetupSystemLocale" oor:op="fuse"><value>de-DE</value></prop></item></oor:items>`;

/** Semicolons and Windows-1252, each cell as it is shown. */
const FILTERS = {
  xlsx: "xlsx:Calc MS Excel 2007 XML",
  csv: "csv:Text - txt - csv (StarCalc):59,34,1,1,,1031,false,true,true",
};
/** Commas and UTF-8, with German numbers, and with dates and times detected, as Excel does. */
const CSV_OPENING = "--infilter=Text - txt - csv (StarCalc):44,34,76,1,,1031,false,true";

/** Opens a file in LibreOffice with German settings, and saves it into a folder. Returns the new file's path. */
export async function resaveInGerman(file, folder, format = "xlsx") {
  const profile = mkdtempSync(path.join(tmpdir(), "rinf-office-"));
  try {
    mkdirSync(path.join(profile, "user"));
    writeFileSync(path.join(profile, "user", "registrymodifications.xcu"), GERMAN_SETTINGS);
    await promisify(execFile)("soffice", [
      `-env:UserInstallation=${pathToFileURL(profile)}`,
      "--headless",
      ...(file.endsWith(".csv") ? [CSV_OPENING] : []),
      ...["--convert-to", FILTERS[format], "--outdir", folder, file],
    ]);
    return path.join(folder, `${path.parse(file).name}.${format}`);
  } finally {
    rmSync(profile, { recursive: true, force: true });
  }
}

/** A workbook's XML, by path. */
export async function partsOf(file) {
  const zip = await Zip.open(file);
  const parts = {};
  for (const entry of await zip.entries(DEFAULT_LIMITS)) {
    const chunks = [];
    for await (const chunk of entry.bytes()) chunks.push(chunk);
    parts[entry.name] = Buffer.concat(chunks).toString();
  }
  zip.close();
  return parts;
}

export async function saveParts(parts, file) {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(file));
  return file;
}

const ROW = /<row r="(\d+)"[^>]*>(.*?)<\/row>/gs;
const CELL = /<c r="([A-Z]+)\d+".*?<\/c>/gs;

const textOf = (markup = "") =>
  markup.replace(/<[^>]*>/g, "").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

function cellsIn(markup) {
  const cells = [];
  for (const [cell, letters] of markup.matchAll(CELL)) cells[columnIndex(letters)] = cell;
  return cells;
}

function markupOf(value, index, row) {
  if (value === null) return "";
  if (typeof value !== "object")
    return cellMarkup(index, row, String(value), typeof value === "number" ? "number" : "text");
  return `<c r="${columnLetters(index)}${row}" ${value.attributes ?? ""}>${value.content}</c>`;
}

/**
 * Changes one cell of a workbook that the portal wrote, in place, and returns where it is. A column goes by a whole
 * line of its header, such as "Line" or "1.1.1.1.2.4". `where` picks the first row with those texts, or else adds a row
 * with them. `value` is a text, a number, null, or a cell's `{ attributes, content }` as markup.
 */
export async function changeCell(file, { sheet, where = {}, column, value }) {
  const parts = await partsOf(file);
  const id = new RegExp(`name="${sheet}" sheetId="(\\d+)"`).exec(parts["xl/workbook.xml"])[1];
  const name = `xl/worksheets/sheet${id}.xml`;
  const rows = [...parts[name].matchAll(ROW)].map(([markup, number, cells]) => ({
    markup,
    number: Number(number),
    cells: cellsIn(cells),
  }));
  const indexOf = (wanted) => {
    const index = rows[0].cells.findIndex((cell) => textOf(cell).split("\n").includes(wanted));
    if (index < 0) throw new Error(`The sheet ${sheet} has no column ${wanted}.`);
    return index;
  };
  const picks = Object.entries(where).map(([header, text]) => [indexOf(header), text]);
  const found = rows
    .slice(1)
    .find(({ cells }) => picks.every(([index, text]) => textOf(cells[index]) === String(text)));
  const { number, cells } = found ?? { number: rows.length + 1, cells: [] };
  for (const [index, text] of [...(found ? [] : picks), [indexOf(column), value]])
    cells[index] = markupOf(text, index, number);

  const markup = `<row r="${number}">${cells.join("")}</row>`;
  parts[name] = parts[name].replace(found?.markup ?? "</sheetData>", () => (found ? markup : `${markup}</sheetData>`));
  await saveParts(parts, file);
  return { sheet, row: number, column: columnLetters(indexOf(column)) };
}

/** As `changeCell`, on a copy, which LibreOffice then saves into the folder with German settings. Returns its path. */
export async function changeCellInGerman(file, folder, change) {
  const scratch = mkdtempSync(path.join(tmpdir(), "rinf-workbook-"));
  try {
    const copy = path.join(scratch, "changed.xlsx");
    writeFileSync(copy, readFileSync(file));
    await changeCell(copy, change);
    return await resaveInGerman(copy, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
