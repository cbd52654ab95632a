import fc from "fast-check";
import { expect, test } from "vitest";
import * as build from "@/tests/support/elements";
import { describeWithReferenceData } from "@/tests/support/reference-data";
import { read, withoutOrigins, written } from "../reading";
import { SAMPLE } from "../sample";
import { canonical, schemaErrors } from "./comparison";

const PART = { state: "AT", version: "1" };

async function roundTrip(xml) {
  const { parts, elements } = await read(xml);
  return written(parts[0], withoutOrigins(elements));
}

const bare = [
  build.section("ATA", "ATB", { tracks: [build.track({}, { tunnels: [build.tunnel({}, { id: null })] })] }),
  build.point("ATA", {
    statements: [],
    tracks: [build.pointTrack({}, { tunnels: [build.pointTunnel()], platforms: [build.platform()] })],
    sidings: [build.siding({}, { tunnels: [build.sidingTunnel()] })],
  }),
];

const regrouped = build.point("ATA", {
  statements: build.stated({ "1.2.0.0.0.2": "AT1", OPTypeGaugeChangeover: ["a", "b"], OPTafTapCode: "AT00001" }),
});

test("gives back every element and attribute as it was spelt", async () => {
  expect(canonical(await roundTrip(SAMPLE))).toEqual(canonical(SAMPLE));
});

test("an edited value is not overridden by its old spelling", async () => {
  const [section] = (await read(SAMPLE)).elements;
  const xml = await written(PART, [{ ...section, lengthKilometres: 12.5, start: "ATOther" }]);
  expect(xml).toContain('<SOLLength Value="12.5"/>');
  expect(xml).toContain('<SOLOPStart Value="ATOther"/>');
});

test("a decimal comma is written as a point", async () => {
  const xml = SAMPLE.replace("012.340", "012,340").replace('"3.50"', '"3,50"');
  expect(canonical(await roundTrip(xml))).toEqual(canonical(SAMPLE));
});

test("any number is written without an exponent and reads back the same", async () => {
  const lengths = [1e-7, 1e21, -1.5e-9, ...fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), 300)];
  const sections = lengths.map((lengthKilometres) => build.section("ATA", "ATB", { lengthKilometres }));
  const xml = await written(PART, sections);
  expect(xml).toContain('<SOLLength Value="0.0000001"/>');
  expect((await read(xml)).elements.map((one) => one.lengthKilometres)).toEqual(lengths.map((length) => length + 0));
});

test("any text that XML can carry reads back the same", async () => {
  const unit = fc.constantFrom(..."a&<>\"'\t\n\r ;]-ü\u0085\u2028🚆");
  const statements = fc.sample(fc.string({ unit }), 300).map((value) => ({ id: value, applicable: "Y", value }));
  const xml = await written(PART, [build.section("ATA", "ATB", { tracks: [build.track({}, { statements })] })]);
  expect((await read(xml)).elements[0].tracks[0].statements).toEqual(statements);
});

test("refuses a character that XML cannot carry", async () => {
  await expect(written(PART, [build.point("ATA", { name: "Bell\u0007" })])).rejects.toThrow(/OPName "Bell/);
});

test("fills in 'not yet available' only where the schema demands a parameter", async () => {
  const [section, point] = (await read(await written(PART, bare))).elements;
  expect(section.tracks[0].statements).toEqual([{ id: "IPP_TENClass", applicable: "NYA" }]);
  expect(point.statements).toEqual([{ id: "OPTafTapCode", applicable: "NYA" }]);
  expect(point.sidings[0].statements).toEqual([]);
});

test("writes a point's statements in whatever order they come", async () => {
  const [point] = (await read(await written(PART, [regrouped]))).elements;
  expect(point.statements.map(({ value }) => value)).toEqual(["AT00001", "a", "AT1", "b"]);
});

describeWithReferenceData("the schema", () => {
  test("accepts the sample, bare elements and regrouped statements", async () => {
    expect(schemaErrors(SAMPLE)).toEqual([]);
    expect(schemaErrors(await roundTrip(SAMPLE))).toEqual([]);
    expect(schemaErrors(await written({ state: "AT", version: "" }, [...bare, regrouped]))).toEqual([]);
  });

  test("refuses a decimal comma, which the export mends", async () => {
    const xml = SAMPLE.replace("012.340", "12,34");
    expect(schemaErrors(xml)).toHaveLength(1);
    expect(schemaErrors(await roundTrip(xml))).toEqual([]);
  });
});
