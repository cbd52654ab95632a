import { describe, expect, test } from "vitest";
import { composedTrainSchema } from "@/lib/compatibility/composed-train";
import { Consist } from "@/lib/compatibility/consist";
import { mostSettling } from "@/lib/compatibility/vehicles/most-settling";
import { route } from "../support/register";
import {
  checkOn,
  GOOD_TRAIN,
  goodSection,
  goodTrack,
  inShort,
  smallNetwork,
  WITH_ETCS,
} from "../support/small-network";

const sectionWith = (changes) => [goodSection("A", "B", { tracks: [goodTrack(changes)] })];
const check = async (train, changes = {}) =>
  route(await smallNetwork(sectionWith(changes)), { from: "A", to: "B", train });
const told = ({ findings }) => findings.map(({ rule, outcome, vehicle }) => [rule, outcome, vehicle].join(" ").trim());
const wholeOf = (train) => new Consist(composedTrainSchema.parse(train)).whole;

const ELECTRIC = { ...GOOD_TRAIN, name: "Electric", maxCurrent: 1000 };
const DIESEL = { ...GOOD_TRAIN, name: "Diesel", selfPowered: true, energySystems: [], pantographs: [] };
const NO_CAB = { etcsLevels: undefined, classB: undefined, gsmr: undefined };
const COACH = {
  ...GOOD_TRAIN,
  ...NO_CAB,
  name: "Coach",
  hauled: true,
  energySystems: undefined,
  pantographs: undefined,
  maxCurrent: undefined,
};
const OF_THE_TRAIN = { maxGradient: 35, stoppingDistance: 700, spacing: 200 };
const trainOf = (...vehicles) => ({ ...OF_THE_TRAIN, vehicles });
const UNWIRED = { ECS_SystemType: 40, ECS_VoltFreq: undefined };

describe("the worst vehicle decides", () => {
  test("a coach needs neither pantograph nor cab", async () => {
    expect((await check(trainOf(ELECTRIC, { ...COACH, count: 5 }))).verdict).toBe("compatible");
  });

  test.each([
    {},
    { lineCategory: "E5" },
    { gauge: undefined },
    { classB: [] },
    { maxCurrent: 3500 },
    { length: undefined },
  ])("one vehicle with %j is judged as the same values are", async (changes) => {
    const flat = await checkOn(sectionWith(), changes);
    expect(inShort(await check({ vehicles: [{ ...GOOD_TRAIN, ...changes }] }))).toEqual(inShort(flat));
  });

  test("and is named", async () => {
    expect(told(await check(trainOf(ELECTRIC, { ...COACH, lineCategory: "E4" })))).toEqual(["load fail Coach"]);
  });

  test("a value of the train fills a gap, hides nothing, and counts itself", async () => {
    const loaded = async (stated, own) =>
      told(await check({ ...trainOf(ELECTRIC, { ...COACH, lineCategory: own }), lineCategory: stated }));
    expect(await loaded(undefined, undefined)).toEqual(["load unknown Coach"]);
    expect(await loaded("C2", undefined)).toEqual([]);
    expect(await loaded("C2", "E4")).toEqual(["load fail Coach"]);
    expect(await loaded("E4", "C2")).toEqual(["load fail"]);
  });

  test("a missing speed is blamed on the vehicle that lacks it", async () => {
    expect(told(await check(trainOf(ELECTRIC, { ...COACH, maxSpeed: undefined })))).toContain("speed unknown Coach");
  });

  test("vehicles of different gauges cannot share a mixed-gauge track", async () => {
    const train = trainOf(ELECTRIC, { ...COACH, wheelsetGauges: [1668] });
    expect(told(await check(train, { ITP_NomGauge: [30, 70] }))).toContain("track-gauge fail");
  });

  test("a guess is no value", async () => {
    const suggestions = [{ field: "gauge", code: "4.2.1", original: "UIC", guess: { gauge: "G1" } }];
    expect(told(await check(trainOf({ ...ELECTRIC, gauge: undefined, suggestions })))).toContain(
      "gauge unknown Electric",
    );
  });
});

describe("cab and traction", () => {
  test("only the leading cab counts, and only one may lead", async () => {
    const blind = { ...COACH, gsmr: true, etcsLevels: [], classB: [] };
    expect(told(await check(trainOf(ELECTRIC, blind)))).toEqual([]);
    expect(told(await check(trainOf(ELECTRIC, { ...blind, leading: true })))).toEqual(["train-protection fail Coach"]);
    const { error } = composedTrainSchema.safeParse({ vehicles: [{ leading: true }, { leading: true }] });
    expect(error.issues[0].path).toEqual(["vehicles", 1, "leading"]);
  });

  test("a train that nothing hauls is undecided", async () => {
    expect(told(await check(trainOf({ ...ELECTRIC, hauled: true })))).toContain("energy-system unknown");
  });

  test.each([
    ["working", DIESEL, "energy-system condition Electric"],
    ["hauled", { ...DIESEL, hauled: true }, "energy-system fail Electric"],
    ["not known to be one", { ...DIESEL, selfPowered: undefined }, "energy-system unknown Diesel"],
  ])("without a wire, and with a diesel that is %s", async (_name, second, finding) => {
    expect(told(await check(trainOf(ELECTRIC, second), UNWIRED))).toEqual([finding]);
  });

  test("the currents of working units add up", async () => {
    const limited = { ...ELECTRIC, maxCurrent: 1600, canLimitCurrent: false };
    expect(told(await check(trainOf({ ...limited, count: 2 })))).toEqual(["train-current fail Electric"]);
    expect(told(await check(trainOf(limited, { ...limited, hauled: true })))).toEqual([]);
  });
});

describe("the whole train", () => {
  const locomotive = { length: 19.5, maxSpeed: 160, passengers: false, minCurveRadius: 80, stoppingDistance: 600 };
  const coach = {
    hauled: true,
    count: 4,
    length: 26.4,
    maxSpeed: 140,
    passengers: true,
    minCurveRadius: 150,
    platformHeights: [550],
  };

  test("is summed or takes the worst", () => {
    const whole = wholeOf({ vehicles: [locomotive, coach] });
    expect(whole).toMatchObject({
      length: 125.1,
      maxSpeed: 140,
      passengers: true,
      minCurveRadius: 150,
      platformHeights: [550],
    });
    expect(whole.stoppingDistance).toBeUndefined();
  });

  test("lacks what one vehicle lacks, unless it is stated", () => {
    const vehicles = [locomotive, coach, { hauled: true }];
    expect(wholeOf({ vehicles })).not.toHaveProperty("length");
    expect(wholeOf({ vehicles, length: 150, maxSpeed: 120 })).toMatchObject({ length: 150, maxSpeed: 120 });
    expect(wholeOf({ vehicles, length: 100, maxSpeed: 200, passengers: false })).toMatchObject({
      length: 125.1,
      maxSpeed: 140,
      passengers: true,
    });
  });

  test("has freight if a wagon is among its coaches", () => {
    expect(wholeOf({ vehicles: [locomotive, coach, { hauled: true, passengers: false }] }).freight).toBe(true);
  });
});

describe("configurations", () => {
  const under = (voltage, protection, maxSpeed) => ({ trackGauge: 1435, voltage, protection, values: { maxSpeed } });
  const configurations = [
    under("DC 3kV", "Indusi/PZB", 100),
    under("DC 3kV", "Level 2", 110),
    under("DC 1.5kV", "Level 2", 90),
  ];
  const type = { ...ELECTRIC, maxSpeed: undefined, energySystems: ["DC 3kV", "DC 1.5kV"], configurations };
  const speedOn = async (changes) => (await check(trainOf(type), changes)).sections[0].permittedSpeed;

  test.each([
    ["PZB alone", {}, 100],
    ["ETCS alone", WITH_ETCS, 110],
    ["both", { ...WITH_ETCS, CPO_LegacyTrainProtection: 40 }, 100],
    ["ETCS, and class B not stated", { ...WITH_ETCS, CPO_LegacyTrainProtection: undefined }, 100],
    ["ETCS, and the voltage not stated", { ...WITH_ETCS, ECS_VoltFreq: undefined }, 90],
  ])("the speed under %s", async (_name, changes, speed) => {
    expect(await speedOn(changes)).toBe(speed);
  });

  test("too many are refused", () => {
    const many = { configurations: Array(150).fill({ voltage: "DC 3kV" }) };
    expect(composedTrainSchema.safeParse({ vehicles: [many, many] }).success).toBe(true);
    expect(composedTrainSchema.safeParse({ vehicles: [many, many, many] }).error.issues[0].path).toEqual(["vehicles"]);
  });

  test("a bridge must bear the faster one", async () => {
    const both = { ...WITH_ETCS, CPO_LegacyTrainProtection: 40, IPP_LoadCap: "90 105" };
    expect(inShort(await check(trainOf(type), both))).toContain("load condition load-speed");
  });

  test("a combination that the type lacks is open", async () => {
    expect(inShort(await check(trainOf(type), { ECS_VoltFreq: "DC40" }))).toContain(
      "vehicle-restriction unknown no-configuration",
    );
  });

  test("one voltage does not lend its value to another", async () => {
    const lender = {
      ...type,
      maxSpeed: 100,
      standstillCurrent: undefined,
      configurations: [{ voltage: "DC 1.5kV", values: { standstillCurrent: 100 } }],
    };
    expect(told(await check(trainOf(lender)))).toEqual(["standstill-current unknown Electric"]);
  });

  test("if only some of those that may hold fail, it is unknown", async () => {
    const heavy = (protection, lineCategory) => ({ protection, values: { lineCategory } });
    const train = trainOf({ ...ELECTRIC, configurations: [heavy("PZB", "C2"), heavy("Level 2", "E5")] });
    expect(told(await check(train))).toEqual([]);
    expect(told(await check(train, WITH_ETCS))).toContain("load fail Electric");
    expect(told(await check(train, { ...WITH_ETCS, CPO_LegacyTrainProtection: 40 }))).toContain(
      "load unknown Electric",
    );
  });
});

describe("restrictions", () => {
  const restricted = (restriction) => check(trainOf({ ...ELECTRIC, restrictions: [restriction] }));

  test("a coded one holds in its state alone, and never raises the speed", async () => {
    expect(told(await restricted({ state: "NL", values: { minCurveRadius: 400 } }))).toEqual([
      "curve-radius fail Electric",
    ]);
    expect(told(await restricted({ state: "DE", values: { minCurveRadius: 400 }, text: "No." }))).toEqual([]);
    expect((await restricted({ state: "NL", values: { maxSpeed: 200 } })).sections[0].permittedSpeed).toBe(100);
  });

  test("prose is a document", async () => {
    expect((await restricted({ state: "NL", text: "No humps." })).findings).toMatchObject([
      {
        outcome: "unknown",
        cause: "document",
        reason: "vehicle-restriction",
        trainValue: "No humps.",
        vehicle: "Electric",
      },
    ]);
  });

  test("states without one share a formation", () => {
    const consist = new Consist({ vehicles: [{ restrictions: [{ state: "DE", text: "No humps." }] }] });
    expect(consist.at("NL")).toBe(consist.at("BE"));
    expect(consist.at("NL")).not.toBe(consist.at("DE"));
  });
});

test("the longest open length settles most, and no length counts twice", () => {
  const findings = [
    { rule: "secondary", gathered: ["sanding"], lengthMetres: 9000, missing: ["sandOutput"] },
    { rule: "load", lengthMetres: 2000, missing: ["maxSpeed", "lineCategory"] },
    { rule: "speed", lengthMetres: 2000, missing: ["maxSpeed"] },
    { rule: "load", lengthMetres: 1000, missing: ["lineCategory"] },
  ];
  expect(mostSettling(findings)).toEqual([
    { field: "lineCategory", lengthMetres: 3000 },
    { field: "maxSpeed", lengthMetres: 2000 },
    { field: "sandOutput", lengthMetres: 9000 },
  ]);
});
