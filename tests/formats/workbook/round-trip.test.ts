import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parametersOf } from "@/lib/catalogue/catalogue";
import { NA, NYA, platform, point, pointTrack, section, siding, track } from "@/tests/support/elements";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";
import {
  changeCell,
  changeCellInGerman,
  hasLibreOffice,
  NO_LIBRE_OFFICE,
  partsOf,
  resaveInGerman,
} from "@/tests/support/spreadsheets";
import { folder, read, readPath } from "../reading";
import { SAMPLE } from "../sample";
import { exported, hashOf, lineWith, readRows, rowsOf, statementsOf } from "./workbooks";
import { THOROUGH } from "@/tests/support/thorough";

const {
  elements: sample,
  parts: [part],
} = await read(SAMPLE);

const TWO_SYSTEMS = {
  ECS_SystemType: [
    { value: "10", set: "ac" },
    { value: "10", set: "dc" },
  ],
  ECS_VoltFreq: [
    { value: "AC10", set: "ac" },
    { value: "DC30", set: "dc" },
  ],
  ECS_MaxTrainCurrent: { value: "0500", set: "dc" },
};
const UNTIDY = {
  ...TWO_SYSTEMS,
  IPP_MaxSpeed: { value: "080", label: "eighty" },
  IPP_LoadCap: [{ value: "90 100", label: "D4 100" }, "60 120"],
  ITP_NomGauge: "999",
  ILL_GradProfile: ["-02.5(1.000)", "+4.0(2.500)"],
  CTD_MaxImpedanceWheelset: "0.001",
  "1.1.1.1.4.4": "1:20",
  Own_Remark: ["=SUM(A1)", "@x; y", "+31 20", "not applicable", "_x0041_"],
  IPP_TempRange: { ...NA, value: "" },
  IPP_MaxAltitude: NYA,
};
const untidy = lineWith(UNTIDY, { line: "1-2", lengthKilometres: 9.559 });

describe.each(["xlsx", "csv"])("as %s", (format) => {
  async function expectUnchanged(elements) {
    const back = await readPath(await exported(format, elements, part));
    expect([back.stopped, ...back.findings]).toEqual([undefined]);
    expect(hashOf(back.elements)).toBe(hashOf(elements));
    return back;
  }

  test("every kind of element comes back to the letter, with its state and version", async () => {
    expect((await expectUnchanged(sample)).parts).toMatchObject([{ state: "AT", version: "2.50" }]);
  });

  test("so do Sets, labels, unknown ids and unusable values", () => expectUnchanged(untidy));

  test("elements of one name keep their own children", () => {
    const tracks = ["P1", "P2"].map((id) => pointTrack({}, { id: null, platforms: [platform({}, { id })] }));
    return expectUnchanged([point("NLA", { tracks }), point("NLA", { sidings: [siding()] })]);
  });

  test("every parameter finds its column again", () => {
    const all = (kind) =>
      Object.fromEntries(parametersOf(kind).map(({ xml, table1, key }) => [xml?.id ?? table1?.number ?? key, NYA]));
    const tracks = [pointTrack(all("point-track"), { platforms: [platform(all("platform"))] })];
    return expectUnchanged([
      ...lineWith(all("section-track")),
      point("NLC", { tracks, sidings: [siding(all("siding"))] }),
    ]);
  });

  test("what is too long for a cell goes on in the next", async () => {
    const steps = Array.from({ length: 9000 }, (_, step) => `${(step * 7919) % 997}.5(${step}.${step % 89}1)`);
    const elements = lineWith({ ILL_GradProfile: steps, Long: "x".repeat(90_000) });
    await expectUnchanged(elements);
    const file = await exported(format, elements);
    const cells =
      format === "csv"
        ? rowsOf(file).flat()
        : Object.values(await partsOf(file)).flatMap((xml) => xml.split(/<[^>]*>/));
    expect(Math.max(...cells.filter(Boolean).map(({ length }) => length))).toBeLessThan(32_768);
  });

  test("any text survives, as a value, a Set or a name", () => {
    const text = fc.string({
      unit: fc.constantFrom(...`01a;,"'[]{}=+-@#?. \n\t“é`, "not applicable", "#N/A"),
      maxLength: 5,
    });
    const id = fc.constantFrom("IPP_MaxSpeed", "ECS_VoltFreq", "IDE_ECVerification", "1.1.1.1.4.4", "Other");
    const statement = fc.record({ id, applicable: fc.constantFrom("Y", "Y", "N", ""), value: text, set: text });
    const rows = fc.array(fc.tuple(text, fc.array(statement, { maxLength: 6 })), { minLength: 150, maxLength: 150 });
    const sectionOf = ([name, statements]) =>
      section("NLA", "NLB", { line: name.trim(), tracks: [track({}, { id: name.trim(), statements })] });
    return fc.assert(
      fc.asyncProperty(rows, async (all) => void (await expectUnchanged(all.map(sectionOf)))),
      { numRuns: 1, endOnFailure: true, seed: 1 },
    );
  });
});

describe("an edit", () => {
  async function expectEdit(column, value, changed) {
    const file = await exported("xlsx", lineWith(UNTIDY));
    await changeCell(file, { sheet: "Section tracks", column, value });
    const { elements, findings } = await readPath(file);
    expect(findings).toEqual([]);
    for (const id of Object.keys(changed))
      expect(statementsOf(elements, id)).toEqual(statementsOf(lineWith(changed), id));
    expect(hashOf(elements)).toBe(hashOf(lineWith({ ...UNTIDY, ...changed })));
  }

  test.each([
    ["of a number", "[IPP_MaxSpeed]", 100, { IPP_MaxSpeed: "100" }],
    ["that clears a cell", "[IPP_MaxSpeed]", null, { IPP_MaxSpeed: [] }],
    ["to an answer", "[IPP_MaxSpeed]", "Not yet available", { IPP_MaxSpeed: NYA }],
    ["of one repeat", "[IPP_LoadCap]", "D4-100; D4-80", { IPP_LoadCap: [UNTIDY.IPP_LoadCap[0], "90 80"] }],
    ["from a list", "[ITP_NomGauge]", "1435", { ITP_NomGauge: "30" }],
    ["within a Set", "[ECS_MaxTrainCurrent]", 600, { ECS_MaxTrainCurrent: { value: "600", set: "dc" } }],
    ["to another Set", "[ECS_MaxTrainCurrent]", "600 [ac]", { ECS_MaxTrainCurrent: { value: "600", set: "ac" } }],
    ["of one gradient", "[ILL_GradProfile]", "-2.5 (1); 4,5 (2,5)", { ILL_GradProfile: ["-02.5(1.000)", "4.5(2.5)"] }],
    ["that looks like a lost point", "[CTD_MaxImpedanceWheelset]", 1, { CTD_MaxImpedanceWheelset: "1" }],
    ["of a parameter of our own", "Network type", "ten cr", { networkType: "TEN CR" }],
    ["of a date", "Date of entry into service", "25.1.2014", { inServiceSince: "2014-01-25" }],
  ])("%s changes that value alone", (_, ...edit) => expectEdit(...edit));

  test("on a track with one system stays in its Set, which the cells do not show", async () => {
    const values = { ECS_SystemType: { value: "10", set: "OCL" }, ECS_VoltFreq: { value: "AC10", set: "OCL" } };
    const file = await exported("xlsx", lineWith(values));
    await changeCell(file, { sheet: "Section tracks", column: "[ECS_MaxTrainCurrent]", value: 600 });
    const { elements } = await readPath(file);
    expect(hashOf(elements)).toBe(hashOf(lineWith({ ...values, ECS_MaxTrainCurrent: { value: "600", set: "OCL" } })));
  });

  test("of a speed keeps the speeds at places", async () => {
    const file = await exported("xlsx", sample, part);
    await changeCell(file, {
      sheet: "Section tracks",
      column: "[IPP_MaxSpeed]",
      value: "100 {km 3.50: 80 | km 4: 100}",
    });
    const [before] = statementsOf(sample, "IPP_MaxSpeed");
    expect(statementsOf((await readPath(file)).elements, "IPP_MaxSpeed")).toEqual([
      { ...before, value: "100", locationPoints: [before.locationPoints[0], { kilometre: "4", value: "100" }] },
    ]);
  });
});

describe("rows", () => {
  const tracks = [track({ IPP_MaxSpeed: "080" }), track({ IPP_MaxSpeed: "090" }, { id: "2" })];
  const twoTracks = lineWith({}, { tracks });

  test("may be sorted", async () => {
    const [headers, ...rows] = rowsOf(await exported("csv", twoTracks));
    expect(hashOf((await readRows([headers, ...rows.reverse()])).elements)).toBe(hashOf(twoTracks));
  });

  test("may be copied and deleted", async () => {
    const rows = rowsOf(await exported("csv", twoTracks));
    const copy = rows.at(-1).map((cell) => (cell === "2" ? "3" : cell));
    const { elements } = await readRows([...rows.toSpliced(-2, 1), copy]);
    expect(hashOf(elements)).toBe(hashOf(lineWith({}, { tracks: [tracks[1], { ...tracks[1], id: "3" }] })));
  });

  test("say what they show, if their hidden cells are swapped or damaged", async () => {
    const rows = rowsOf(await exported("csv", twoTracks));
    rows.at(-1).splice(-1, 1, rows.at(-2).at(-1));
    rows.at(-2).splice(-1, 1, rows.at(-2).at(-1).toLowerCase());
    const { elements, findings } = await readRows(rows);
    expect(statementsOf(elements, "IPP_MaxSpeed").map(({ value }) => value)).toEqual(["90", "80"]);
    expect(findings).toMatchObject([{ rule: "damaged-companion", cell: { row: 5 } }]);
  });
});

test("a carriage return in a name begins no row of CSV", async () => {
  const { elements } = await readPath(await exported("csv", [point("NLA", { name: "a\r=1+1" })]));
  expect(elements).toMatchObject([{ name: "a\r=1+1" }]);
});

test("text that begins like a formula is written as text", async () => {
  const elements = ["=1+1", "+1", "-x", "@x", "'=x"].map((name) => point(`NL${name}`, { name }));
  const [headers, ...rows] = rowsOf(await exported("csv", elements));
  const names = rows.map((row) => row[headers.indexOf("Name 1.2.0.0.0.1")]);
  expect(names).toEqual(["'=1+1", "'+1", "'-x", "'@x", "''=x"]);
  const bare = await readRows([headers, ...rows].map((row) => row.slice(0, -1)));
  expect(bare.elements.map(({ name }) => name)).toEqual(elements.map(({ name }) => name));
  expect(Object.values(await partsOf(await exported("xlsx", elements))).join()).not.toContain("<f>");
});

if (!hasLibreOffice) console.warn(`Skipped the saves with German settings: ${NO_LIBRE_OFFICE}`);

describe.skipIf(!hasLibreOffice)("saved by LibreOffice with German settings", () => {
  const saved = path.join(folder, "german");

  test("a workbook changes in its one edited cell", async () => {
    const change = { sheet: "Section tracks", where: { Line: "1-2" }, column: "1.1.1.1.2.4", value: 100 };
    const file = await changeCellInGerman(await exported("xlsx", [...sample, ...untidy]), saved, change);
    const changed = lineWith({ ...UNTIDY, IPP_MaxSpeed: "100" }, { line: "1-2", lengthKilometres: 9.559 });
    expect(hashOf((await readPath(file)).elements)).toBe(hashOf([...sample, ...changed]));
  });

  test("a CSV file is unchanged, though its cells are retyped", async () => {
    const file = await resaveInGerman(await exported("csv", [...sample, ...untidy]), saved, "csv");
    expect(readFileSync(file, "latin1")).toMatch(/;84;.*;01:20:00;/s);
    const { elements, findings } = await readPath(file);
    expect(findings).toEqual([{ rule: "assumed-encoding", value: "windows-1252" }]);
    expect(hashOf(elements)).toBe(hashOf([...sample, ...untidy]));
  });
});

describeWithReferenceData("the national files", () => {
  // All of them take minutes.
  const isTried = (name) => THOROUGH || /FR-3436|IT-3379|IT-3456/.test(name);

  test.each(["xlsx", "csv"])("are unchanged by a round trip as %s", { timeout: 900_000 }, async (format) => {
    const names = readdirSync(referencePath("data", "rinf")).filter(isTried);
    expect(names.length).toBeGreaterThan(2);
    for (const name of names) {
      const { elements, parts } = await readPath(referencePath("data", "rinf", name));
      const back = await readPath(await exported(format, elements, parts[0]));
      expect([name, back.findings, hashOf(back.elements)]).toEqual([name, [], hashOf(elements)]);
    }
  });
});
