import { expect, test } from "vitest";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { ELEMENT_KINDS } from "@/lib/catalogue/element-kinds";
import { readFile } from "@/lib/formats/read-file";
import { hasColumn, headerOf, vocabulariesOf } from "@/lib/formats/workbook/columns";
import { choicesOf } from "@/lib/formats/workbook/guidance";
import { Habits } from "@/lib/formats/workbook/habits";
import { columnsUnder, readHeader } from "@/lib/formats/workbook/headers";
import { Layout } from "@/lib/formats/workbook/layout";
import { readValue } from "@/lib/formats/workbook/read-value";
import { showStatement } from "@/lib/formats/workbook/show-statement";
import { entryOf } from "@/lib/network/entries";
import { importDelivery } from "@/lib/releases/import-delivery";
import { stagingIn } from "@/lib/releases/staging";
import { newRegister, route } from "@/tests/support/register";
import { changeCell, partsOf } from "@/tests/support/spreadsheets";
import { readPath } from "../reading";
import { exported } from "./workbooks";

const COLUMNS = PARAMETERS.filter(hasColumn).flatMap((parameter) =>
  vocabulariesOf(parameter).map((vocabulary) => ({
    type: "parameter",
    key: parameter.key,
    part: 0,
    parameter,
    vocabulary,
  })),
);

test("the template has a column for each parameter of Table 1 and of our own, and no other", () => {
  for (const kind of ELEMENT_KINDS) {
    const shown = new Layout().columnsOf(kind).flatMap(({ parameter }) => parameter ?? []);
    expect(shown).toEqual(
      PARAMETERS.filter((one) => one.element === kind && hasColumn(one) && (one.table1 ?? one.own)),
    );
  }
});

test("each header is read as its own column, in full and by name alone", () => {
  const misread = COLUMNS.flatMap((column) =>
    [headerOf(column).join("\n"), column.parameter.name].filter(
      (header) =>
        columnsUnder(readHeader(header), column.parameter.element)
          .map(({ key }) => key)
          .join() !== column.key,
    ),
  );
  expect(misread).toEqual([]);
});

test("each value of a drop-down list is read as itself", () => {
  const misread = COLUMNS.flatMap((column) => {
    const { parameter, vocabulary } = column;
    // These take a figure beside the value of the list.
    const figure = vocabulary === "xml" && parameter.xml.format.figure === "before" ? " (5)" : "";
    const texts = choicesOf(column).map((choice) => (choice.startsWith("not ") ? choice : choice + figure));
    return texts.flatMap((text) => {
      const statement = readValue({ text, type: "text" }, parameter, [vocabulary], new Habits());
      const isRead =
        showStatement(parameter.element, statement) === text && !entryOf(parameter.element, statement).fault;
      return isRead ? [] : `${column.key}: ${text}`;
    });
  });
  expect(misread).toEqual([]);
});

test("sheets have frozen headers, lists, and ids formatted as text", async () => {
  const sheet = (await partsOf(await exported("xlsx", [])))["xl/worksheets/sheet4.xml"];
  expect(sheet).toContain('<pane xSplit="4" ySplit="1"');
  expect(sheet).toMatch(/<col min="1" [^>]*style="1"/);
  expect(sheet).toMatch(/<dataValidation type="list" [^>]*sqref="E2:E501"><formula1>Lists!/);
});

test.each(["xlsx", "csv"])("left blank, the %s template is refused", async (format) => {
  expect((await readPath(await exported(format, []))).stopped).toEqual({ rule: "no-rows" });
});

test("a small line entered in the template is published, and a train is checked on it", async () => {
  const file = await exported("xlsx", []);
  const add = (sheet, where, column, value) => changeCell(file, { sheet, where, column, value });
  for (const [id, Latitude, kilometre] of [
    ["ATA", 47.5, 0],
    ["ATB", 47.6, 12.5],
  ]) {
    const cells = { "Point id": id, Name: id, "Type of point": "station", Latitude, Longitude: 14 };
    await add("Points", cells, "Kilometre and line", `km ${kilometre} on 101`);
  }
  const section = { Line: "101", "Start point": "ATA", "End point": "ATB" };
  await add("Sections", { ...section, "Manager code": 81 }, "Section length (km)", 12.5);
  await add("Section tracks", { ...section, Track: 1, "Running direction": "Both directions" }, "1.1.1.1.4.1", 1435);

  const register = newRegister();
  const [{ outcome }] = await importDelivery(stagingIn(register.store), file, readFile(file), {});
  expect(outcome.status).toBe("published");
  const snapshot = await register.snapshot();
  const gaugeFindings = (gauge) =>
    route(snapshot, { from: "ATA", to: "ATB", train: { wheelsetGauges: [gauge] } }).findings.filter(
      ({ rule }) => rule === "track-gauge",
    );
  expect(route(snapshot, { from: "ATA", to: "ATB" }).lengthMetres).toBe(12_500);
  expect(gaugeFindings(1435)).toEqual([]);
  expect(gaugeFindings(1668)).toMatchObject([{ outcome: "fail" }]);
});
