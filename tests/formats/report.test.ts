import { buffer, text } from "node:stream/consumers";
import { expect, test } from "vitest";
import yauzl from "yauzl";
import { reportDownload } from "@/app/api/report-download";
import { writeTableAsCsv } from "@/lib/formats/report/write-csv";
import { writeReportAsXlsx } from "@/lib/formats/report/write-xlsx";

async function partsOf(report, rowsPerSheet) {
  const zip = await yauzl.fromBufferPromise(await buffer(writeReportAsXlsx(report, rowsPerSheet)));
  const parts = {};
  for await (const entry of zip.eachEntry()) parts[entry.fileName] = await text(await zip.openReadStreamPromise(entry));
  return parts;
}

const table = {
  name: "Results",
  columns: ["Name", "Length"],
  rows: [
    ["=SUM(A1)", -2.5],
    ["a;b\u0001", null],
  ],
};

test("in CSV a formula stays text, and a negative number stays a number", async () => {
  const pieces = [];
  for await (const piece of writeTableAsCsv(table)) pieces.push(piece);
  expect(pieces.join("")).toBe('\ufeffName,Length\r\n\'=SUM(A1),-2.5\r\n"a;b\u0001",\r\n');
});

test("in a workbook a formula stays text, and what XML cannot hold is left out", async () => {
  const sheet = (await partsOf({ title: "T", facts: [], tables: [table] }))["xl/worksheets/sheet2.xml"];
  expect(sheet).toContain('t="inlineStr"><is><t>=SUM(A1)</t>');
  expect(sheet).toContain("<v>-2.5</v>");
  expect(sheet).toContain("<t>a;b </t>");
});

test("in a workbook a day is a date, and what only looks like one is text", async () => {
  const rows = [["2024-01-25", "2024-02-30"]];
  const sheet = (await partsOf({ title: "T", facts: [], tables: [{ ...table, rows }] }))["xl/worksheets/sheet2.xml"];
  expect(sheet).toContain('s="6"><v>45316</v>');
  expect(sheet).toContain("<t>2024-02-30</t>");
});

test("a download's ETag follows its rows, and rows that are not known beforehand give none", () => {
  const tagOf = (format, rows) =>
    reportDownload(
      "r",
      { format, table: 1 },
      { edition: 3, date: "2024-01-25" },
      { title: "T", facts: [], tables: [{ ...table, rows }] },
    ).headers.get("etag");
  for (const format of ["csv", "xlsx"]) {
    expect(tagOf(format, [[1]])).toMatch(/^W\/"3-/);
    expect(tagOf(format, [[1]])).toBe(tagOf(format, [[1]]));
    expect(tagOf(format, [[1]])).not.toBe(tagOf(format, [[2]]));
    expect(tagOf(format, [[1]].values())).toBeNull();
  }
});

test("sheets get names that Excel accepts", async () => {
  const tables = ["about", "km/h: a name that is far too long for a sheet", ""].map((name) => ({ ...table, name }));
  const book = (await partsOf({ title: "T", facts: [], tables }))["xl/workbook.xml"];
  expect(Array.from(book.matchAll(/<sheet name="([^"]*)"/g), ([, name]) => name)).toEqual([
    "About",
    "about 2",
    "km h  a name that is far too lo",
    "2",
  ]);
});

test("rows that a sheet cannot hold go on in the next, and are never dropped", async () => {
  const long = { ...table, rows: [1, 2, 3, 4, 5].map((number) => [number]) };
  const parts = await partsOf({ title: "T", facts: [], tables: [{ ...long, rowCount: 5 }] }, 2);
  const numbersOn = (sheet) => parts[`xl/worksheets/sheet${sheet}.xml`].match(/(?<=<v>)\d/g).join();
  expect([2, 3, 4].map(numbersOn)).toEqual(["1,2", "3,4", "5"]);
  await expect(partsOf({ title: "T", facts: [], tables: [long] }, 2)).rejects.toThrow("rowCount");
});
