import path from "node:path";
import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { readFile } from "@/lib/formats/read-file";
import { checkDelivery } from "@/lib/releases/check-delivery";
import { workbookBomb } from "@/tests/fuzz/bombs";
import { changeCell, partsOf, saveParts } from "@/tests/support/spreadsheets";
import { folder, read, readPath } from "../reading";
import { exported, hashOf, lineWith, readRows, statementsOf } from "./workbooks";

/** As someone might type it, with no hidden column to fall back on. */
const ELEMENTS = [
  {
    Element: "Operational point",
    "Point id": "NLA",
    Name: "Één",
    "Type of point": "station",
    Latitude: "52.1234",
    Longitude: "5.5",
    "Kilometre and line": "km 0 on L1",
  },
  {
    Element: "Operational point",
    "Point id": "NLB",
    Name: "Twee",
    "Type of point": "junction",
    Latitude: "52.2",
    Longitude: "5.5",
    "Kilometre and line": "km 8.525 on L1",
  },
  {
    Element: "Section of line",
    Line: "L1",
    "Start point": "NLA",
    "End point": "NLB",
    "Manager code": "0084",
    "Section length": "8.525",
    "Valid from": "2024-01-25",
    "Valid to": "2030-02-01",
  },
  {
    Element: "Section track",
    Line: "L1",
    "Start point": "NLA",
    "End point": "NLB",
    Track: "1",
    "Running direction": "Both directions",
    "1.1.1.1.2.4": "160",
    "1.1.1.1.4.4": "1:20",
    "1.1.1.1.2.7": "Y",
  },
];
const HEADERS = [...new Set(ELEMENTS.flatMap(Object.keys))];
const ROWS = [HEADERS, ...ELEMENTS.map((element) => HEADERS.map((header) => element[header] ?? ""))];
const clean = await readRows(ROWS);

const swapped = (swaps, rows = ROWS) => rows.map((row) => row.map((cell) => swaps[cell] ?? cell));
const cell = (row, header) => ({
  sheet: "network.csv",
  row,
  column: String.fromCharCode(65 + HEADERS.indexOf(header)),
});
const german = ROWS.map((row, index) => row.map((text) => (index > 0 ? text.replace(".", ",") : text)));

test("a typed table is read", () => {
  expect(clean.findings).toEqual([]);
  expect(clean.parts).toMatchObject([{ state: "NL" }]);
  expect(clean.elements).toMatchObject([
    { id: "NLA", name: "Één", type: { code: "10" }, position: { latitude: 52.1234, longitude: 5.5 } },
    { id: "NLB", railwayLocations: [{ line: "L1", kilometre: 8.525 }] },
    { manager: "0084", lengthKilometres: 8.525, validity: { start: "2024-01-25", end: "2030-02-01" } },
  ]);
  expect(clean.elements[2].tracks[0].statements.map(({ value }) => value)).toEqual(["160", "1:20", "Y"]);
});

test.each([
  ["semicolons and decimal commas", stringify(german, { delimiter: ";" })],
  ["quoted decimal commas", stringify(german)],
  ["tabs in UTF-16", iconv.encode(stringify(ROWS, { delimiter: "\t" }), "utf16le", { addBOM: true })],
  ["a byte order mark", stringify(ROWS, { bom: true, quoted: true })],
  ["a line that names the separator", `sep=;\n${stringify(ROWS, { delimiter: ";" })}`],
  ["a title above the headers", `Our network, 2024\n\n${stringify(ROWS)}`],
  ["empty rows", stringify(ROWS.flatMap((row) => [row, [], row.map(() => " ")]))],
  ["the headers twice", stringify([...ROWS, HEADERS])],
  ["another order of columns", stringify(ROWS.map((row) => row.toReversed()))],
  ["headers in capitals", stringify([HEADERS.map((header) => header.toUpperCase()), ...ROWS.slice(1)])],
  [
    "headers by name",
    stringify(swapped({ "1.1.1.1.2.4": "maximum permitted speed (km/h)", "1.1.1.1.4.4": "Rail inclination" })),
  ],
  ["headers by number", stringify(swapped({ "Point id": "1.2.0.0.0.3", Track: "1.1.1.0.0.3", Line: "1.1.0.0.0.2" }))],
  ["whole numbers with a point", stringify(swapped({ 160: "160.0", "0084": "84.0" }))],
  ["control characters", stringify(swapped({ Twee: "Twee\0" }))],
  ["J for Y", stringify(swapped({ Y: "j" }))],
  ["a unit after a number", stringify(swapped({ 160: "160 km/h" }))],
  ["a code without its zeros", stringify(swapped({ "0084": "84" }))],
  ["an inclination as a time", stringify(swapped({ "1:20": "01:20:00" }))],
  ...[
    ["25.01.2024", "1.2.30"],
    ["25/01/2024", "01/02/2030"],
    ["1/25/2024", "2/1/2030 12:00:00 AM"],
    ["25-Jan-24", "February 1, 2030"],
    ["25 janvier 2024", "2030. 02. 01."],
    ["45316", "20300201"],
  ].map(([start, end]) => [
    `dates such as ${start} and ${end}`,
    stringify(swapped({ "2024-01-25": start, "2030-02-01": end })),
  ]),
])("a CSV file with %s reads like a clean one", async (_, content) => {
  const { elements, findings, stopped } = await read(content, { name: "network.txt" });
  expect([stopped, ...findings]).toEqual([undefined]);
  expect(hashOf(elements)).toBe(hashOf(clean.elements));
});

test.each([
  ["NL", "Curaçao", "windows-1252"],
  ["CZ", "Přerov", "windows-1250"],
  ["BG", "София", "windows-1251"],
  ["EL", "Αθήνα", "windows-1253"],
  ["LV", "Rīga", "windows-1257"],
])("a file of %s keeps the name %s in %s", async (state, name, encoding) => {
  const text = stringify(swapped({ Één: name, NLA: `${state}A`, NLB: `${state}B` }));
  const { elements, findings } = await read(iconv.encode(text, encoding));
  expect(elements[0].name).toBe(name);
  expect(findings).toEqual([{ rule: "assumed-encoding", value: encoding }]);
});

test.each([
  ["ambiguous-date", { "2030-02-01": "01/02/2030" }, cell(4, "Valid to")],
  ["ambiguous-date", { "2030-02-01": "31.12.99" }, cell(4, "Valid to")],
  ["unreadable-date", { "2030-02-01": "30.02.2030" }, cell(4, "Valid to")],
  ["ambiguous-number", { 8.525: "8,525" }, cell(4, "Section length")],
  ["unreadable-number", { 8.525: "long" }, cell(4, "Section length")],
  ["empty-cell", { Twee: "" }, cell(3, "Name")],
  ["unknown-choice", { junction: "80" }, cell(3, "Type of point")],
  ["unreadable-location", { "km 0 on L1": "L1" }, cell(2, "Kilometre and line")],
  ["error-cell", { 160: "#N/A" }, cell(5, "1.1.1.1.2.4")],
  ["unknown-header", { "1.1.1.1.2.4": "Sped" }, cell(1, "1.1.1.1.2.4")],
  ["ambiguous-header", { "1.1.1.1.2.4": "Speed (mph) 1.1.1.1.2.4" }, cell(1, "1.1.1.1.2.4")],
  ["ambiguous-header", { "1.1.1.1.2.4": "Maximum permitted speed 1.1.1.1.2.5" }, cell(1, "1.1.1.1.2.4")],
  ["repeated-column", { "1.1.1.1.4.4": "Maximum permitted speed" }, cell(5, "1.1.1.1.4.4")],
  ["misplaced-value", { "1.1.1.1.2.4": "Private siding" }, cell(5, "1.1.1.1.2.4")],
  ["unknown-row", { "Section of line": "Stretch" }, cell(4, "Element")],
  ["missing-column", { Latitude: "North" }, { sheet: "network.csv", row: 1 }],
])("%s names its cell: %j", async (rule, swaps, place) => {
  expect((await readRows(swapped(swaps))).findings[0]).toMatchObject({ rule, cell: place });
});

test("a row without its parent is named", async () => {
  const { findings, elements } = await readRows(ROWS.with(4, swapped({ L1: "L2" })[4]));
  expect(findings).toMatchObject([{ rule: "missing-parent", value: "L2 / NLA / NLB", cell: { row: 5 } }]);
  expect(elements[2].tracks).toEqual([]);
});

test("a row copied with later dates has the same tracks, unless both are valid at once", async () => {
  const later = (start) => [...ROWS, swapped({ "2024-01-25": start, "2030-02-01": "" })[3]];
  expect((await readRows(later("2030-02-02"))).elements.slice(2)).toMatchObject([
    { tracks: [{ id: "1" }] },
    { tracks: [{ id: "1" }] },
  ]);
  expect((await readRows(later("2030-02-01"))).findings[0]).toMatchObject({
    rule: "ambiguous-parent",
    cell: { row: 5 },
  });
});

test("unquoted decimal commas and an open quotation mark are refused", async () => {
  const shifted = await read(stringify(ROWS).replace("160", "160,5"));
  expect(shifted.findings[0]).toMatchObject({ rule: "shifted-row", cell: { row: 5 } });
  expect((await read(stringify(ROWS).replace("Twee", '"Twee'))).stopped).toMatchObject({
    rule: "broken-csv",
    cell: { row: 3 },
  });
  expect((await read("a,b\n1,2\n")).stopped).toEqual({ rule: "no-table" });
});

describe("in a workbook", () => {
  async function withCell(column, value, sheet = "Section tracks") {
    const file = await exported("xlsx", lineWith({ "1.1.1.1.2.4": 80, "1.1.1.1.4.1": 1435 }));
    const parts = await partsOf(file);
    // Style 6 is a time.
    parts["xl/styles.xml"] = parts["xl/styles.xml"].replace("</cellXfs>", '<xf numFmtId="20"/></cellXfs>');
    const place = await changeCell(await saveParts(parts, file), { sheet, column, value });
    return { file, place, ...(await readPath(file)) };
  }
  const TIME = { attributes: 's="6"', content: "<v>5.5555555555555552E-2</v>" };

  test.each([
    ["a time", "1.1.1.1.4.4", TIME, "1:20"],
    ["a truth value", "1.1.1.1.2.7", { attributes: 't="b"', content: "<v>1</v>" }, "Y"],
    ["a formula's result", "1.1.1.1.2.4", { content: "<f>A1*1.1</f><v>110.00000000000001</v>" }, "110"],
    ["text that begins with =", "1.1.1.1.3.3", "=G2", "=G2"],
  ])("%s is read", async (_, column, value, expected) => {
    expect(statementsOf((await withCell(column, value)).elements, column)).toMatchObject([{ value: expected }]);
  });

  test.each([
    ["formula-without-value", "1.1.1.1.2.4", { content: "<f>A1*2</f>" }],
    ["error-cell", "1.1.1.1.2.4", { attributes: 't="e"', content: "<f>1/0</f><v>#DIV/0!</v>" }],
    ["retyped-cell", "1.1.1.1.2.4", TIME],
    ["retyped-cell", "Track", { attributes: 's="2"', content: "<v>45316</v>" }],
    ["ambiguous-number", "1.1.1.1.2.6", "1.234"],
  ])("%s names sheet, row and column", async (rule, column, value) => {
    const { findings, place } = await withCell(column, value);
    expect(findings).toMatchObject([{ rule, cell: place }]);
  });

  test("validation names the cell too", async () => {
    const { file, place } = await withCell("1.1.1.1.4.4", "steep");
    const [{ report }] = await checkDelivery(readFile(file), {});
    expect(report.groups.find(({ rule }) => rule === "table1-format").examples).toMatchObject([{ cell: place }]);
  });

  test.each(["unpackedBytes", "workbookRows", "workbookCells", "workbookCharacters"])(
    "reading stops beyond %s",
    async (limit) => {
      const { stopped } = await readPath(await exported("xlsx", lineWith({})), { limits: { [limit]: 3 } });
      expect(stopped).toMatchObject({ rule: "limit-exceeded", value: limit });
    },
  );

  test("a row of CSV is too long by its delimiters alone", async () => {
    const csv = stringify([Object.keys(ELEMENTS[0])]) + ",".repeat(3e6);
    const { stopped } = await read(csv, { limits: { elementCharacters: 200_000 } });
    expect(stopped).toMatchObject({ rule: "limit-exceeded", value: "elementCharacters", cell: { row: 2 } });
  });

  test("a shared text is too long by its runs together", async () => {
    const file = workbookBomb("strings.xml", ["<sst><si>", "<t>run</t>".repeat(400)]);
    const { stopped } = await read(file, { limits: { elementCharacters: 1000 } });
    expect(stopped).toMatchObject({ rule: "limit-exceeded", value: "elementCharacters" });
  });

  test("a broken part is named", async () => {
    const parts = await partsOf(await exported("xlsx", lineWith({})));
    const name = "xl/worksheets/sheet2.xml";
    const file = await saveParts({ ...parts, [name]: parts[name].slice(0, -50) }, path.join(folder, "broken.xlsx"));
    expect((await readPath(file)).stopped).toEqual({ rule: "damaged-workbook", value: name });
  });
});
