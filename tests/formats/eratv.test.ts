import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readEratv } from "@/lib/formats/eratv/read";
import { readTrain, trainText } from "@/lib/retrieval/routes/train-text";
import { authorisation, eratvExport } from "../support/eratv";
import { describeWithReferenceData, referencePath } from "../support/reference-data";

const TODAY = "2024-07-01";
const SPEED = { "4.1.2.1": [["160", "km/h"]] };
const read = (content) => readEratv(Buffer.from(content), TODAY);
const typeOf = (technical, options) => read(eratvExport(technical, options)).vehicle;
const authorised = (...authorisations) => typeOf(SPEED, { authorisations });
const guessesOf = ({ suggestions }) =>
  Object.fromEntries(suggestions.map(({ field, guess }) => [field, guess?.[field]]));

describe("values", () => {
  test.each([
    ["4.8.1", [["89,66", "m"]], "length", 89.66],
    ["4.8.1", [["0004.51", "m"]], "length", 4.51],
    ["4.8.1", [["18980", "mm"]], "length", 18.98],
    ["4.14.2.10", [["21500", "kg"]], "minAxleLoad", 21.5],
    [
      "4.14.2.13",
      [
        ["000250.000", "g"],
        ["000015.000", "s"],
      ],
      "sandOutput",
      500,
    ],
    [
      "4.7.5",
      [
        ["a: 0702.00", "m"],
        ["1.4", "m/s²"],
        ["b: 0735.00", "m"],
      ],
      "stoppingDistance",
      735,
    ],
    ["4.10.1", ["DC 1,5kV", "Autonomous"], "selfPowered", true],
    ["4.13.1.5", ["None"], "classB", []],
    ["4.7.4.2.1", ["True"], "magneticBrake", { fitted: true }],
  ])("%s %j is read", (code, cells, field, value) => {
    expect(typeOf({ [code]: cells })[field]).toEqual(value);
  });

  test.each([
    ["4.2.1", ["G1", "Gl2"], "lowerGauge", "GI2"],
    ["4.2.1", ["UIC 505-1"], "gauge", "G1"],
    ["4.2.1", ["G1", "G2"], "gauge", "G1"],
    ["4.5.1.1", ["D4", "C2", "C4"], "lineCategory", "C2"],
    ["4.13.1.5", ["KVB", "ATB (EG vv)"], "classB", ["KVB", "ATB First generation"]],
    ["4.13.1.5", ["Something new"], "classB", undefined],
    ["4.8.2", [["1.160", "mm"]], "minWheelDiameter", 1160],
    ["4.8.4", [["80", "ft"]], "minCurveRadius", undefined],
    ["4.7.1", [["000.00", "m/s²"]], "maxDeceleration", undefined],
    ["4.8.5", [["250", "m"]], "minVerticalRadius", 250],
    ["4.10.1", ["DC 750V"], "energySystems", ["DC 750V"]],
    ["4.10.3", { "DC 900V": [["600", "A"]] }, "maxCurrent", 600],
  ])("%s %j stays unknown, with a suggestion", (code, cells, field, guess) => {
    const type = typeOf({ [code]: cells });
    expect(type[field]).toBeUndefined();
    expect(type.configurations).toEqual([]);
    expect(guessesOf(type)).toHaveProperty(field, guess);
  });

  test("an absent code is missing, and one that no rule reads is listed", () => {
    const { vehicle, unused } = read(eratvExport({ ...SPEED, "4.11.1": [["88", "dB(A)"]] }));
    expect(vehicle).not.toHaveProperty("eddyBrake");
    expect(vehicle).not.toHaveProperty("areaOfUse");
    expect(unused).toEqual([{ code: "4.11.1", name: "Any name", value: "88 dB(A)" }]);
  });

  test("a value of one voltage is not lent to another", () => {
    const [ac, dc] = ["1435mm / AC 25kV-50Hz / KVB", "1435mm / DC 3kV / KVB"];
    const type = typeOf({ "4.1.2.1": { [ac]: ["160"], [dc]: ["160"] }, "4.10.4": { "DC 3kV": [["200", "A"]] } });
    expect([type.maxSpeed, type.standstillCurrent]).toEqual([160, undefined]);
    expect(type.configurations).toContainEqual({ voltage: "DC 3kV", values: { standstillCurrent: 200 } });
  });

  test("a wagon is hauled", () => {
    expect(typeOf(SPEED, { category: "Freight wagons", subcategory: "Tank" })).toMatchObject({
      hauled: true,
      freight: true,
    });
  });
});

describe("authorisations", () => {
  test("only valid ones give the area of use", () => {
    const type = authorised(
      authorisation("Greece"),
      authorisation("Belgium", { "3.1.2.1": "Withdrawn" }),
      authorisation("France", { "3.1.2.2": "30-06-2024" }),
      authorisation("European Union", { "3.0 Area Of Use:": ["DE(Germany)", "CZ(Czech Republic)"] }),
    );
    expect(type).toMatchObject({ areaOfUse: ["EL", "DE", "CZ"], restrictions: [] });
  });

  test("one that will end leaves a question open", () => {
    expect(authorised(authorisation("France", { "3.1.2.2": "2024-07-01" })).restrictions).toEqual([
      { state: "FR", text: "The authorisation is valid until 2024-07-01." },
    ]);
  });

  test.each([[{ "3.1.2.1": "Under review" }], [{ "3.0": "AT(Austria), border stations only" }]])(
    "%j is a guess",
    (codes) => {
      const type = authorised(authorisation("Austria", codes));
      expect([type.areaOfUse, guessesOf(type)]).toEqual([undefined, { areaOfUse: ["AT"] }]);
    },
  );

  test("a coded restriction that cannot be compared counts as prose", () => {
    const coded = ["1 Technical", "1.1 Radius: 140", "1.2 Track circuits: True", "2.1 Gauge: G2", "2.4 ERTMS: True"];
    expect(authorised(authorisation("Germany", { "3.1.2.3": coded, "3.1.2.4": "No humps." })).restrictions).toEqual([
      { state: "DE", values: { minCurveRadius: 140, gauge: "G2" } },
      { state: "DE", text: "1.2 Track circuits: True\nNo humps." },
    ]);
  });
});

describe("files", () => {
  const good = eratvExport(SPEED);

  test.each([
    ["UTF-16", Buffer.from(`\ufeff${good}`, "utf16le")],
    ["Latin-1", Buffer.from(good.replace("utf-8", "ISO-8859-1"), "latin1")],
    ["blank lines first", `\r\n\r\n${good}`],
    ["prefixes", good.replaceAll(/<(\/?)(?=[A-Z])/g, "<$1e:")],
  ])("%s reads the same", (_name, content) => {
    expect(read(content)).toEqual(read(good));
  });

  test.each([
    ["", /is empty/],
    ["%PDF-1.7", /no ERATV export/],
    ["<RINFData/>", /^Line 1: .*“RINFData”, not a VehicleType/],
    ["<VehicleType/>", /no technical characteristics/],
    [good.slice(0, -30), /^Line 7: The file ends before/],
    [good.replace("Möwe", "A & B"), /^Line 3: .*&amp;/],
    [good.replace("Möwe", "&secret;"), /^Line 3: The entity &secret;/],
    [good.replace("</Type>", "</Typ>"), /^Line 3: .*open element Type\b/],
    [Buffer.from(good, "latin1"), /^Line 3: .*not valid UTF-8/],
    [`<VehicleType>${"<a>".repeat(40)}`, /nested more than 32/],
  ])("bad file %# gets its place and cause", (content, message) => {
    expect(() => read(content)).toThrow(message);
  });
});

describeWithReferenceData("the real exports", () => {
  const real = (id) => read(readFileSync(referencePath("data", "eratv", `VehicleType_${id}_PUBLISHED.xml`))).vehicle;

  test("a locomotive keeps its configurations and restrictions", () => {
    const type = real("11-057-0018-9-001");
    const speed = (voltage, protection) =>
      type.configurations.find((one) => one.voltage === voltage && one.protection === protection).values.maxSpeed;
    expect([speed("AC 15kV-16.7Hz", "ATB"), speed("AC 15kV-16.7Hz", "LZB"), speed("DC 3kV", "LZB")]).toEqual([
      140, 200, 160,
    ]);
    expect(type).toMatchObject({
      areaOfUse: ["DE", "CH", "AT"],
      minCurveRadius: 80,
      restrictions: [{ state: "DE", values: { minCurveRadius: 140, gauge: "G2" } }],
    });
    expect([type.maxSpeed, type.gauge, type.classB, type.pantographs, type.lineCategory]).toEqual(
      Array(5).fill(undefined),
    );
    expect(guessesOf(type).lineCategory).toBe("D2");
    expect(guessesOf(type).pantographs).toContainEqual(
      expect.objectContaining({ systems: ["DC 3kV"], head: "1450 mm" }),
    );
  });

  test("a trainset has its restrictions in prose", () => {
    const type = real("13-178-0010-8-001-001");
    expect(type).toMatchObject({ areaOfUse: ["DE"], length: 89.66, passengers: true, gauge: "G1", contactForce: 97 });
    expect(type.restrictions).toEqual([{ state: "DE", text: expect.stringMatching(/^Die /) }]);
    expect(Object.keys(guessesOf(type))).toEqual(["lowerGauge", "lineCategory", "platformHeights", "pantographs"]);
  });

  test("both together fit a link", () => {
    const train = { vehicles: [real("11-057-0018-9-001"), real("13-178-0010-8-001-001")] };
    expect(trainText(train).length).toBeLessThan(6000);
    expect(readTrain(trainText(train))).toEqual([train, []]);
  });
});
