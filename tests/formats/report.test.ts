import { buffer, text } from "node:stream/consumers";
import { expect, test } from "vitest";
import yauzl from "yauzl";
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
