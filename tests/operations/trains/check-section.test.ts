import { describe, expect, test } from "vitest";
import { layOut } from "@/components/board/drawing-layout";
import { composedTrainSchema } from "@/lib/compatibility/composed-train";
import { PROTECTION_SYSTEMS } from "@/lib/composition/codes";
import { checkSection } from "@/lib/operations/trains/check-section";
import { lineupOf } from "@/lib/operations/trains/lineup";
import { findLocations, readLocationCode } from "@/lib/operations/trains/locations";
import { journeySection, locomotive, passengerSection, unit, wagon } from "../../support/composition";
import { point, stated } from "../../support/elements";
import { route } from "../../support/register";
import { GOOD_TRAIN, goodSection, goodTrack, smallNetwork, WITH_ETCS } from "../../support/small-network";

const coded = (id, codes, fields) => point(id, { statements: stated({ OPTafTapCode: codes }), ...fields });
const ENDS = [coded("A", "NL00101"), coded("B", "NL00102")];
const line = (changes = {}) => smallNetwork([...ENDS, goodSection("A", "B", { tracks: [goodTrack(changes)] })]);
const LINE = await line();

const ends = { origin: { country: "NL" }, destination: { country: "NL" } };
const freight = (overrides = {}) => journeySection({ ...ends, ...overrides });
const passenger = (overrides = {}) => passengerSection({ ...ends, ...overrides });
const running = (train) => passenger({ train: { brakeType: "3", ...train } });

const type = (name, content) => ({ id: name, name, content });
const TRAINSET = type("Trainset", { ...GOOD_TRAIN, length: 90 });
const LOCOMOTIVE = type("Locomotive", { ...GOOD_TRAIN, passengers: false, length: 19, lineCategory: "D2" });
const WAGON = type("Wagon", { ...LOCOMOTIVE.content, length: 20, lineCategory: "C2", gauge: "G1" });
const trainset = (changes) => ({ "traction:80-0442": type("Trainset", { ...TRAINSET.content, ...changes }) });
const FREIGHT_LINKS = { "traction:80-0193": LOCOMOTIVE, "hauled:84-4950": WAGON };

/** Answers are given by the question's kind, or by its kind and subject, in the order in which the questions come up. */
function check(section, { on = LINE, links = {}, types = Object.values(links), answers = {}, given = {} } = {}) {
  const knowledge = { types, links: new Map(Object.entries(links)), decisions: null };
  const checked = checkSection(on, section, knowledge, given);
  const choiceFor = ({ kind, subject }) => answers[`${kind} ${subject}`] ?? answers[kind];
  const next = checked.questions.find((question) => choiceFor(question) && !given[question.id]);
  if (!next) return { ...checked, given };
  const more = { ...given, [next.id]: { choice: choiceFor(next), by: "planner", at: "2024-01-25" } };
  return check(section, { on, links, types, answers, given: more });
}

const found = (checked, rule) =>
  checked.route.answer.findings.filter((one) => one.rule === rule).map(({ outcome }) => outcome);
const question = ({ questions }, kind) => questions.find((one) => one.kind === kind);

describe("placing a section", () => {
  test.each([
    ["NL00621", "NL00621"],
    [" nl621 ", "NL00621"],
    ["AT00000000001234", "AT01234"],
    ["621", "BE00621"],
    ["EL00007", "GR00007"],
    ["EU00187", "EU00187"],
    ["XX00000", null],
    ["NL123456", null],
  ])("the register's %s is the code %s", (text, expected) => {
    const code = readLocationCode(text, "BE");
    expect(code && code.country + code.primaryCode).toBe(expected);
  });

  test("any of a point's codes finds it", async () => {
    const on = await smallNetwork([coded("A", ["NL00900", "NL00101"]), ENDS[1], goodSection("A", "B")]);
    expect(check(freight(), { on })).toMatchObject({ from: "A", to: "B", day: "2024-01-25" });
    expect(findLocations(on, "NL101")[0]).toEqual({ point: "A", name: "Point A", country: "NL", code: "00101" });
    expect(findLocations(on, "Point A").map(({ code }) => code)).toEqual(["00900", "00101"]);
  });

  test("among several points the undertaking chooses", async () => {
    const on = await smallNetwork([...ENDS, coded("C", "NL00102"), goodSection("A", "B"), goodSection("A", "C")]);
    const options = { on, links: trainset() };
    expect(check(running(), options)).toMatchObject({ to: null, verdict: "undecided", route: null });
    expect(check(running(), { ...options, answers: { place: "C" } })).toMatchObject({ to: "C", verdict: "compatible" });
    expect(check(running(), { ...options, answers: { place: "A" } }).to).toBeNull();
  });

  test.each([
    [{ country: "NL", primaryCode: "00999" }, "No operational point in the register has the location code NL00999."],
    [{ country: "DE", primaryCode: "00102" }, "no data for the state of the location code DE00102 (Germany)"],
    [{ country: "NL", primaryCode: "00103" }, "NL00103 is not valid on"],
    [{ country: "NL", primaryCode: "00104" }, "not connected"],
    [{ country: "NL", primaryCode: "00101" }, "nothing was checked"],
  ])("a train that fits is undecided to %o", async (destination, sentence) => {
    const closed = coded("C", "NL00103", { validity: { start: null, end: "2020-01-01" } });
    const on = await smallNetwork([...ENDS, closed, coded("D", "NL00104"), goodSection("A", "B")]);
    const { verdict, summary } = check(passenger({ destination }), { on, links: trainset() });
    expect([verdict, summary]).toEqual(["undecided", expect.stringContaining(sentence)]);
  });

  test("a detour is a condition until the undertaking says which way the train takes", async () => {
    const direct = goodSection("A", "B", { tracks: [goodTrack({ ECS_VoltFreq: "AC10" })] });
    const on = await smallNetwork([...ENDS, direct, goodSection("A", "C"), goodSection("C", "B")]);
    const verdicts = [undefined, "detour", "shortest"].map(
      (way) => check(running(), { on, links: trainset(), answers: { way } }).verdict,
    );
    expect(verdicts).toEqual(["conditional", "compatible", "incompatible"]);
  });
});

describe("vehicle types", () => {
  test("a linked train that fits is compatible, and the route check says the same of it", () => {
    const { verdict, train, questions } = check(running(), { links: trainset() });
    expect([verdict, questions]).toEqual(["compatible", []]);
    expect(route(LINE, { from: "A", to: "B", train }).verdict).toBe("compatible");
  });

  test("a variant's link goes before that of its series, and a vehicle number tells the series", () => {
    const links = {
      ...trainset(),
      "traction:80-0442-001": type("Variant", { ...GOOD_TRAIN, energySystems: ["DC 1.5kV"] }),
    };
    expect(check(running(), { links }).verdict).toBe("incompatible");
    const numbered = unit(1, { locoType: undefined, vehicleNumbers: ["948004420027"] });
    expect(check(passenger({ units: [numbered] }), { links }).train.vehicles[0].name).toBe("Trainset");
  });

  test("the worst vehicle decides", () => {
    const links = { ...FREIGHT_LINKS, "hauled:84-4950": type("Wide", { ...WAGON.content, minCurveRadius: 400 }) };
    expect(check(freight(), { links }).route.answer.findings[0]).toMatchObject({ outcome: "fail", vehicle: "Wide" });
  });

  test("a vehicle without a type leaves its fields unknown", () => {
    expect(found(check(freight(), { links: FREIGHT_LINKS }), "curve-radius")).toEqual([]);
    expect(found(check(freight(), { links: { "traction:80-0193": LOCOMOTIVE } }), "curve-radius")).toEqual(["unknown"]);
  });

  test.each([
    ["counts more than it describes", { numberOfUnits: 2 }, "Trainset"],
    ["does not count its vehicles", { numberOfUnits: undefined }, "none"],
  ])("a message that %s passes only once the others are known", (_, overrides, others) => {
    const section = passenger({ ...overrides, train: { brakeType: "3" } });
    expect(found(check(section, { links: trainset() }), "curve-radius")).toEqual(["unknown"]);
    expect(found(check(section, { links: trainset(), answers: { others } }), "curve-radius")).toEqual([]);
  });

  test.each([1, undefined])("650 m are no locomotive alone, with %s as the count", (numberOfVehicles) => {
    const section = freight({ wagons: [], train: { lengthMetres: 650, numberOfVehicles } });
    const checked = check(section, { links: FREIGHT_LINKS, answers: { others: "none" } });
    expect([checked.verdict, found(checked, "curve-radius")]).toEqual(["undecided", ["unknown"]]);
    expect(question(checked, "others").choices.map(({ value }) => value)).toEqual(["Locomotive", "Wagon"]);
    expect(layOut(section).map(({ car }) => car?.kind)).toEqual(["locomotive", undefined]);
  });

  test("a train that is longer than its vehicles' types may have others", () => {
    const verdicts = [95, 180].map((lengthMetres) => check(running({ lengthMetres }), { links: trainset() }).verdict);
    expect(verdicts).toEqual(["compatible", "undecided"]);
  });

  test("a wagon number that is repeated links no type", () => {
    const wagons = [1, 2, 3].map((position) => wagon(position, { number: wagon(1).number }));
    const outcomes = [undefined, "Wagon"].map((others) =>
      found(check(freight({ wagons }), { links: FREIGHT_LINKS, answers: { others } }), "curve-radius"),
    );
    expect(outcomes).toEqual([["unknown"], []]);
  });

  test("a special consignment is drawn as out of gauge", () => {
    const { cars } = lineupOf(freight({ wagons: [wagon(1), wagon(2, { restriction: "63" })] }));
    expect(cars.map((car) => car.exceptionalGauging)).toEqual([undefined, false, true]);
  });

  test("a pushing locomotive does not lend its equipment to the cab at the head", () => {
    const section = passenger({
      ...{ unitKind: "1", numberOfUnits: 5, units: [unit(1, { tractionType: "11", tractionMode: "51" })] },
      train: { protectionSystems: [] },
    });
    const checked = check(section, { links: trainset() });
    expect(found(checked, "train-protection")).toEqual(["unknown"]);
    expect(question(checked, "cab")).toBeDefined();
  });

  test("a pushed train that names no protection does not pass by its cab's type", () => {
    const section = passenger({ units: [unit(1, { tractionMode: "51" })], train: { protectionSystems: [] } });
    expect(found(check(section, { links: trainset() }), "train-protection")).toEqual(["unknown"]);
  });

  test("a hauled train is asked for the figures that its types cannot give", () => {
    const outcomes = [undefined, "12.5", "4", "steep"].map((maxGradient) =>
      found(check(freight(), { links: FREIGHT_LINKS, answers: { maxGradient } }), "gradient"),
    );
    expect(outcomes).toEqual([["unknown"], [], ["fail"], ["unknown"]]);
    const answered = check(freight(), {
      links: FREIGHT_LINKS,
      answers: { maxGradient: "20", stoppingDistance: "700" },
    });
    expect(found(answered, "braking-distance")).toEqual([]);
    const heavier = freight({ train: { weightTonnes: 900 } });
    expect(found(check(heavier, { links: FREIGHT_LINKS, given: answered.given }), "gradient")).toEqual(["unknown"]);
  });

  test("a long train of many kinds still fits an address", () => {
    const wagons = Array.from({ length: 300 }, (_, at) => wagon(at + 1, { number: `3184${1000 + at}0000` }));
    expect(composedTrainSchema.safeParse(check(freight({ wagons })).train).error).toBeUndefined();
  });

  test("locomotives stand by their role, and units described from the tail are turned", () => {
    const locomotives = ["41", "21", "11"].map((tractionMode) => locomotive({ tractionMode, afterWagon: 2 }));
    const roles = (section) => lineupOf(section).cars.map(({ role, kind }) => role ?? kind);
    expect(roles(freight({ locomotives }))).toEqual(["head", "wagon", "wagon", "middle", "wagon", "bankingUncoupled"]);
    const units = [unit(1, { tractionMode: "51" }), unit(2)];
    expect(roles(passenger({ units, direction: "9" }))).toEqual(["head", "rear"]);
  });
});

describe("length, speed and tilting", () => {
  test("they come from the message", () => {
    expect(check(running({ tilting: true })).train).toMatchObject({ length: 90, maxSpeed: 160, tilting: true });
  });

  test("the train is no shorter than its vehicles, whose sum never stands in for its length", () => {
    const lengthOf = (lengthMetres, options) => check(freight({ train: { lengthMetres } }), options).train.length;
    expect([lengthOf(30), lengthOf(30, { links: FREIGHT_LINKS }), lengthOf(85)]).toEqual([60, 79, 85]);
    expect([lengthOf(30, { answers: { wagonData: "dummy" } }), lengthOf(undefined)]).toEqual([30, undefined]);
  });

  test("a tilting type's cant deficiency counts only while the train tilts", () => {
    const links = trainset({ tilting: true, cantDeficiency: 275 });
    const [tilting, upright] = [true, false].map((tilting) => check(running({ tilting }), { links }));
    expect([tilting, upright].map((one) => found(one, "cant-deficiency"))).toEqual([[], ["unknown"]]);
    expect(question(upright, "etcsCategory").choices.filter(({ value }) => value.startsWith("TILT"))).toEqual([]);
  });

  test("no pass rests on a vehicle's speed that may be a dummy", async () => {
    const on = await line({ IPP_LoadCap: "80 60" });
    const section = passenger({ units: [unit(1, { maxSpeedKmh: 50 })], train: { brakeType: "3" } });
    const verdicts = [undefined, "real", "dummy"].map(
      (wagonData) => check(section, { on, links: trainset(), answers: { wagonData } }).verdict,
    );
    expect(verdicts).toEqual(["undecided", "compatible", "conditional"]);
    const harmless = passenger({ units: [unit(1, { maxSpeedKmh: 150 })], train: { brakeType: "3" } });
    expect(check(harmless, { links: trainset() }).verdict).toBe("compatible");
  });

  test("the speed is the lowest of message, wagons and types", () => {
    const wagons = [wagon(1), wagon(2, { maxSpeedKmh: 90 })];
    expect(check(freight({ wagons })).train.maxSpeed).toBe(90);
    expect(check(running(), { links: trainset({ maxSpeed: 140 }) }).train.maxSpeed).toBe(140);
  });
});

describe("train type and traction type, which may be dummies", () => {
  test.each([
    [freight, "2", { freight: true }, { passengers: false, freight: true }],
    [freight, "1", {}, { passengers: true, freight: false }],
    [freight, "3", {}, { passengers: false, freight: false }],
    [passenger, "2", {}, { passengers: false, freight: true }],
  ])("%#: the type adds no more than demands until it is confirmed", (make, trainType, before, after) => {
    const section = make({ train: { trainType } });
    const [open, purposeOf] = [check(section), ({ train: { passengers, freight } }) => ({ passengers, freight })];
    expect(purposeOf(open)).toEqual(before);
    expect(purposeOf(check(section, { answers: { purpose: question(open, "purpose").suggested } }))).toEqual(after);
  });

  test("1 carries passengers, and 6 freight too", () => {
    expect(check(running()).train.passengers).toBe(true);
    expect(check(freight({ train: { trainType: "6" } })).train).toMatchObject({ passengers: true, freight: true });
  });

  test.each([
    ["11", { selfPowered: false }],
    ["21", { selfPowered: true, energySystems: [] }],
    ["31", { selfPowered: true }],
    ["01", {}],
  ])("traction type %s is a suggestion", (tractionType, expected) => {
    const section = freight({ locomotives: [locomotive({ tractionType })] });
    const open = check(section);
    expect(found(open, "energy-system")).toEqual(["unknown"]);
    const { train } = check(section, { answers: { traction: question(open, "traction").suggested } });
    const { selfPowered, energySystems } = train.vehicles[0];
    expect({ selfPowered, energySystems }).toEqual(expected);
  });

  test("an answer lapses when a message changes what it rests on", () => {
    const { given } = check(freight(), { answers: { traction: "selfPowered" } });
    expect(check(freight({ train: { weightTonnes: 400 } }), { given }).train.vehicles[0].selfPowered).toBe(true);
    const other = freight({ locomotives: [locomotive({ number: "918061930010" })] });
    expect(check(other, { given }).train.vehicles[0].selfPowered).toBeUndefined();
  });
});

describe("loads", async () => {
  const classC = await line({ IPP_LoadCap: "60 120" });
  const loaded = (changes) => freight({ wagons: [wagon(1), wagon(2, changes), wagon(3)] });
  const onlyLocomotive = { "traction:80-0193": type("Light", { ...LOCOMOTIVE.content, lineCategory: "C2" }) };

  test.each([
    [{}, "C2"],
    [{ loadWeightKg: 70_000 }, "D2"],
    [{ lengthOverBuffersCm: 1050 }, "C4"],
    [{ loadWeightKg: 90_000 }, null],
    [{ loadWeightKg: undefined }, null],
  ])("a wagon with %o suggests the category %s", (changes, category) => {
    expect(question(check(loaded(changes)), "lineCategory")?.suggested ?? null).toBe(category);
  });

  test("the train's mean load is not used", () => {
    expect(question(check(freight({ wagons: [], train: { weightTonnes: 900 } })), "lineCategory").suggested).toBeNull();
  });

  test("loads never prove a pass, and a confirmed category does", () => {
    const options = { links: onlyLocomotive, answers: { wagonData: "real" } };
    expect(found(check(loaded(), options), "load")).toEqual(["unknown"]);
    expect(found(check(loaded(), { ...options, answers: { lineCategory: "C2" } }), "load")).toEqual([]);
    expect(found(check(loaded(), { ...options, answers: { lineCategory: "A" } }), "load")).toEqual(["unknown"]);
  });

  test("the highest axle load proves a fail, and a wagon's once it is known to be real", () => {
    expect(found(check(freight({ train: { maxAxleLoadTonnes: 22 } }), { on: classC }), "load")).toEqual(["fail"]);
    const heavy = loaded({ loadWeightKg: 70_000 });
    expect(found(check(heavy, { on: classC }), "load")).toEqual(["unknown"]);
    expect(found(check(heavy, { on: classC, answers: { wagonData: "real" } }), "load")).toEqual(["fail"]);
  });

  test("the heaviest load is not blamed for a locomotive's faults", () => {
    const links = { "traction:80-0193": type("Stiff", { minCurveRadius: 400 }) };
    const { route } = check(loaded(), { links, answers: { wagonData: "real", lineCategory: "C2" } });
    expect(route.answer.findings.filter(({ outcome }) => outcome === "fail")).toMatchObject([{ vehicle: "Stiff" }]);
  });

  test("a type's category does not pass a train that the message shows to be heavier", () => {
    const options = { on: classC, links: { ...FREIGHT_LINKS, ...onlyLocomotive } };
    const heavy = loaded({ loadWeightKg: 70_000 });
    expect(found(check(loaded(), options), "load")).toEqual([]);
    expect(found(check(heavy, options), "load")).toEqual(["unknown"]);
    expect(found(check(heavy, { ...options, answers: { wagonData: "dummy" } }), "load")).toEqual([]);
    expect(found(check(freight({ train: { maxAxleLoadTonnes: 22.5 } }), options), "load")).toEqual(["fail"]);
  });
});

describe("gauge and radio", async () => {
  test("a wagon's gauge counts once the wagon data are confirmed", () => {
    const links = { "traction:80-0193": LOCOMOTIVE };
    expect(found(check(freight(), { links }), "gauge")).toEqual(["unknown"]);
    expect(found(check(freight(), { links, answers: { wagonData: "real" } }), "gauge")).toEqual([]);
  });

  test("a gauge beyond the type's is unknown, and decides once it is confirmed", async () => {
    const options = { on: await line({ ILL_Gauging: 20 }), links: FREIGHT_LINKS };
    const section = freight({ wagons: [wagon(1), wagon(2, { loadingGauge: "GC" }), wagon(3)] });
    expect(found(check(freight(), options), "gauge")).toEqual([]);
    expect(found(check(section, options), "gauge")).toEqual(["unknown"]);
    expect(found(check(section, { ...options, answers: { wagonData: "real" } }), "gauge")).toEqual(["fail"]);
  });

  test.each([{ train: { exceptionalGauging: true } }, { wagons: [wagon(1, { exceptionalPermit: "BZA 17" })] }])(
    "an exceptional gauging makes the gauge a document",
    (overrides) => {
      const { findings } = check(freight(overrides), { links: FREIGHT_LINKS }).route.answer;
      expect(findings.filter(({ rule }) => rule === "gauge")).toMatchObject([
        { outcome: "unknown", cause: "document" },
      ]);
    },
  );

  test("radio 1 is GSM-R, and 2 leaves it unknown whatever the type says", () => {
    expect(check(running()).train.gsmr).toBe(true);
    expect(found(check(running({ radioSystems: ["2"] }), { links: trainset() }), "radio")).toEqual(["unknown"]);
  });
});

describe("train protection", () => {
  const equipped = (...protectionSystems) => running({ protectionSystems });

  test.each([
    [["16"], [1], "baseline 2"],
    [["17"], [2], "baseline 2"],
    [["18"], [2], "baseline 3"],
    [["19"], [2], "baseline 3"],
    [["20", "23"], [2], "baseline 3"],
    [["22"], [1], undefined],
    [["23"], [2], undefined],
    [["24"], [3], undefined],
    [["16", "19"], [1, 2], undefined],
    [["15"], undefined, undefined],
    [["44"], [], undefined],
    [[], undefined, undefined],
  ])("the codes %j are the ETCS levels %j, of %s", (codes, levels, baseline) => {
    const { etcsLevels, etcsBaseline } = check(equipped(...codes)).train;
    expect([etcsLevels, etcsBaseline]).toEqual([levels, baseline]);
  });

  test("limited supervision does not pass by the type's levels", async () => {
    const options = { on: await line(WITH_ETCS), links: trainset() };
    expect(["19", "15", "44"].map((code) => check(equipped(code), options).verdict)).toEqual([
      "compatible",
      "undecided",
      "incompatible",
    ]);
  });

  const LZB = "LZB (LZB L72, LZB L72 CE I and LZB L72 CE II)";
  // prettier-ignore
  const CLASS_B = {
    "01": "ALSN", "02": "ASFA", "48": "ASFA", "03": "ATB First generation", "04": "ATB new generation",
    "07": LZB, "08": LZB, "09": LZB, "40": LZB, "10": "Crocodile", "11": "DAAT", "13": "EBICAB 900 ES", "26": "EVM",
    "31": "KCVB", "32": "KCVP", "33": "KVB", "34": "KVBP", "35": "LS", "42": "NEXTEO", "44": "PZB 90",
    "45": "RSDD/SCMT", "46": "SHP", "50": "TBL 1", "51": "TBL 2", "52": "TVM 300", "53": "TVM 430",
  };

  test("each code names its class B system, and no other code names one", () => {
    const NOWHERE = { country: "NL", primaryCode: "00999" };
    const named = PROTECTION_SYSTEMS.flatMap((code) =>
      check({ ...equipped(code), origin: NOWHERE }).train.classB.map((one) => [code, one]),
    );
    expect(Object.fromEntries(named)).toEqual(CLASS_B);
  });

  test.each(["14", "21", "25", "47"])("%s is no protection system", (code) => {
    expect(found(check(equipped(code), { links: trainset() }), "train-protection")).toEqual(["fail"]);
  });

  // prettier-ignore
  test.each([
    ["05", "07"], ["06", 10], ["12", 17], ["27", 28], ["28", 28], ["29", 40], ["30", 33], ["36", 33], ["37", 33],
    ["38", 33], ["39", 33], ["41", 25], ["43", 40], ["49", 35], ["54", 51],
  ])("the family %s is unknown on a line with the system %s, until the user picks", async (code, system) => {
    const on = await line({ CPO_LegacyTrainProtection: system });
    const outcomes = [undefined, "yes"].map((protection) =>
      found(check(equipped(code), { on, answers: { protection } }), "train-protection"),
    );
    expect(outcomes).toEqual([["unknown"], []]);
  });

  test.each([
    ["TBL1+", 47],
    ["MEMOR II+", 37],
  ])("%s has no code, so only a type or the user can tell", async (name, system) => {
    const on = await line({ CPO_LegacyTrainProtection: system });
    const outcomes = [
      {},
      { answers: { [`protection ${name}`]: "no" } },
      { links: trainset({ classB: [name] }) },
      { links: trainset({ classB: ["PZB 90"] }) },
    ].map((options) => found(check(equipped("44"), { on, ...options }), "train-protection"));
    expect(outcomes).toEqual([["unknown"], ["fail"], [], ["fail"]]);
    expect(route(on, { from: "A", to: "B", train: check(equipped("44"), { on }).train }).verdict).toBe("undecided");
  });

  test("a doubt on one stretch does not hide a fail on another", async () => {
    const with_ = (system) => ({ tracks: [goodTrack({ CPO_LegacyTrainProtection: system })] });
    const on = await smallNetwork([...ENDS, goodSection("A", "C", with_(47)), goodSection("C", "B", with_(31))]);
    expect(
      check(equipped("44"), { on }).route.answer.findings.filter(({ rule }) => rule === "train-protection"),
    ).toMatchObject([
      { outcome: "fail", from: "C", to: "B" },
      { outcome: "unknown", from: "A", to: "C" },
    ]);
  });
});

describe("brakes and train category", () => {
  test("8, 11 and 13 prove a magnetic brake, 12 and 14 an eddy current brake, and no code proves that there is none", () => {
    const proven = Array.from({ length: 15 }, (_, code) => {
      const { magneticBrake, eddyBrake } = check(running({ brakeType: String(code) })).train;
      return [magneticBrake?.fitted, eddyBrake?.fitted];
    });
    expect(proven).toEqual(
      proven.map((_, code) => [[8, 11, 13].includes(code) || undefined, [12, 14].includes(code) || undefined]),
    );
  });

  test("a proven brake counts though the type has none, and a type that has it says if it can be isolated", async () => {
    const [on, section] = [await line({ ILR_MagneticBrakes: 50 }), running({ brakeType: "11" })];
    const fitted = trainset({ magneticBrake: { fitted: true, canBeIsolated: true } });
    expect(found(check(section, { on, links: trainset() }), "magnetic-brake")).toEqual(["unknown"]);
    expect(found(check(section, { on, links: fitted }), "magnetic-brake")).toEqual(["condition"]);
  });

  test("a train without a brake is not compatible", () => {
    expect(check(running({ brakeType: "2" }), { links: trainset() }).verdict).toBe("incompatible");
  });

  test.each([
    ["PASS", [80, 130, 150]],
    ["TILT", [165, 180, 210, 225, 245, 275, 300]],
    ["FP", [80, 100, 130, 150]],
    ["FG", [80, 100, 130, 150]],
  ])("the ETCS categories %s give the cant deficiency", (kind, millimetres) => {
    const filled = millimetres.map((_, at) => check(freight(), { answers: { etcsCategory: `${kind} ${at + 1}` } }));
    expect(filled.map(({ train }) => train.cantDeficiency)).toEqual(millimetres);
  });
});
