import { describe, expect, test } from "vitest";
import { words } from "@/lib/language/words";
import { instructionsIn } from "@/lib/operations/briefing/changes/separations";
import { briefingRequestSchema, particularsQuerySchema } from "@/lib/operations/briefing/request";
import { trainCategory } from "@/lib/operations/briefing/train-category";
import { trainDataOf } from "@/lib/operations/briefing/train-data";
import { briefJourney } from "@/lib/operations/briefing/worded-briefing";
import { briefingDocument } from "@/lib/operations/briefing/wording/briefing-document";
import { briefingReport } from "@/lib/operations/briefing/wording/briefing-report";
import { checkJourney } from "@/lib/undertakings/check-journey";
import { speaking } from "../../language/speaking";
import { NA, NYA, point, tunnel } from "../../support/elements";
import { GOOD_TRAIN, goodSection, goodTrack, smallNetwork, WITH_ETCS } from "../../support/small-network";

const [PASSENGER, FREIGHT] = [{ passengers: true, tilting: false }, { passengers: false }];
const TILTING = { passengers: true, tilting: true };

describe("the ETCS train category", () => {
  const SERIES = [
    [PASSENGER, "P", { 80: "PASS 1", 130: "PASS 2", 150: "PASS 3" }],
    // prettier-ignore
    [TILTING, "P", { 80: "PASS 1", 130: "PASS 2", 150: "PASS 3", 165: "TILT 1", 180: "TILT 2", 210: "TILT 3", 225: "TILT 4", 245: "TILT 5", 275: "TILT 6", 300: "TILT 7" }],
    [FREIGHT, "P", { 80: "FP 1", 100: "FP 2", 130: "FP 3", 150: "FP 4" }],
    [FREIGHT, "G", { 80: "FG 1", 100: "FG 2", 130: "FG 3", 150: "FG 4" }],
    [PASSENGER, "R", { 80: "PASS 1", 130: "PASS 2", 150: "PASS 3" }],
  ];

  test.each(SERIES)("of %o in %s begins at each bound, and is the lower just below it", (train, position, bounds) => {
    const at = (cantDeficiency) => trainCategory({ ...train, cantDeficiency }, position).name;
    let lower = null;
    for (const [bound, name] of Object.entries(bounds)) {
      expect([at(Number(bound) - 0.5), at(Number(bound)), at(Number(bound) + 1)]).toEqual([lower, name, name]);
      lower = name;
    }
    expect(at(400)).toBe(lower);
  });

  test.each([
    [{ ...FREIGHT, cantDeficiency: 79 }, "P", "below-lowest"],
    [{ ...FREIGHT, cantDeficiency: 130 }, undefined, "brake-position"],
    [FREIGHT, "P", "cant-deficiency"],
    [{ ...PASSENGER, cantDeficiency: 130 }, "G", "passengers-in-g"],
    [{ passengers: true, cantDeficiency: 165 }, "P", "tilting"],
    [{ cantDeficiency: 130 }, "P", "train-type"],
    [{ passengers: true, freight: true, cantDeficiency: 130 }, "P", "train-type"],
    [{ passengers: false, freight: false, cantDeficiency: 130 }, "P", "train-type"],
  ])("of %o in %s is none: %s", (train, position, why) => {
    expect(trainCategory(train, position)).toEqual({ name: null, why });
  });
});

describe("the train data", () => {
  const engine = { length: 19, maxSpeed: 140, cantDeficiency: 150, lineCategory: "C2", classB: ["PZB 90"] };
  const wagons = { hauled: true, count: 10, length: 20, maxSpeed: 100, cantDeficiency: 100, lineCategory: "D4" };

  test("follows from the vehicles", () => {
    expect(trainDataOf({ ...FREIGHT, vehicles: [engine, wagons] }, { brakePosition: "G" })).toMatchObject({
      category: { name: "FG 2" },
      lengthMetres: { value: 219, source: "vehicles" },
      maxSpeed: { value: 100 },
      axleLoadCategory: { value: "D4" },
      nationalSystems: { value: ["PZB 90"] },
      trainNumber: null,
    });
  });

  test("is to be stated where a vehicle lacks it, or no category covers all", () => {
    const vehicles = [
      { ...engine, lineCategory: "C4" },
      { hauled: true, lineCategory: "D2" },
    ];
    expect(trainDataOf({ ...FREIGHT, vehicles }, { brakePosition: "P" })).toMatchObject({
      category: { why: "cant-deficiency" },
      lengthMetres: null,
      axleLoadCategory: null,
    });
  });

  test.each([
    [130, 100, { value: 100, source: "run" }],
    [130, 150, { value: 130, source: "train" }],
    [undefined, 150, { value: 150, source: "run" }],
  ])("with a cant deficiency of %s, and %s for the run, has %o", (own, cantDeficiency, expected) => {
    expect(trainDataOf({ cantDeficiency: own }, { cantDeficiency }).cantDeficiencyMillimetres).toEqual(expected);
  });

  test("a query's empty fields are none, and its bad ones are named", () => {
    expect(particularsQuerySchema.parse({ trainNumber: " ", cantDeficiency: "130" })).toEqual({ cantDeficiency: 130 });
    const bad = { brakePosition: "X", cantDeficiency: "much", departure: "noon" };
    expect(particularsQuerySchema.safeParse(bad).error.issues.map(({ path }) => path[0])).toEqual(Object.keys(bad));
  });
});

/** A line of 10 km sections from A, whose kilometres count from 100. Each argument changes one section's track. */
function line(...tracks) {
  const ids = [..."ABCDEFG"].slice(0, tracks.length + 1);
  return [
    ...ids.map((id, index) => point(id, { railwayLocations: [{ line: "L1", kilometre: 100 + 10 * index }] })),
    ...tracks.map(({ fields, tunnels = [], ...values }, index) =>
      goodSection(ids[index], ids[index + 1], { tracks: [goodTrack(values, { tunnels })], ...fields }),
    ),
  ];
}

async function brief(elements, train = {}, question = {}) {
  const snapshot = { ...(await smallNetwork(elements)), settingsOf: async () => ({ managerNames: {} }) };
  const to = elements.findLast(({ kind }) => kind === "point").id;
  const asked = briefingRequestSchema.parse({ from: "A", to, train: { ...GOOD_TRAIN, ...train }, ...question });
  return briefJourney(await checkJourney(snapshot, asked, null), asked);
}

/** The entries of one kind as "kilometres precision title rules". */
const told = ({ entries }, ...kinds) =>
  entries
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ where, place, title, rules }) => `${where.kilometres} ${place.precision} ${title} ${rules}`.trim());

const LINK = { fields: { nature: { code: "20" }, tracks: [] } };
const AC = { ECS_VoltFreq: "AC10" };
const BOTH_SUPPLIES = { energySystems: ["DC 3kV", "AC 25kV-50Hz"] };
const inSets = (...values) => values.map((value, index) => ({ value, set: `s${index}` }));
const MIXED = { ECS_SystemType: inSets("10", "10"), ECS_VoltFreq: inSets("AC10", "DC30") };
const OVERLAY = { ...WITH_ETCS, CPE_Level: inSets("30", "60"), CPO_LegacyTrainProtection: 40 };
OVERLAY.CPE_Baseline = inSets("30");

describe("levels", () => {
  test("each transition has the rule of the level that is entered", async () => {
    const tracks = [{}, WITH_ETCS, { ...WITH_ETCS, CPE_Level: 20 }, { ...WITH_ETCS, CPE_Level: 40 }];
    const briefing = await brief(line(...tracks, { CPO_LegacyTrainProtection: 100 }), { etcsLevels: [1, 2, 3] });
    expect(told(briefing, "protection")).toEqual([
      "0.0 point Level NTC: PZB 90 6.11",
      "10.0 point ETCS level 2 6.9",
      "20.0 point ETCS level 1 6.8",
      "30.0 point ETCS level 3 6.10",
      "40.0 point Level 0: no train protection 6.7",
    ]);
  });

  test.each([
    ["with ETCS", {}, OVERLAY, "ETCS level 2"],
    ["without ETCS", { etcsLevels: [] }, OVERLAY, "National system: PZB 90"],
    ["not cleared for ETCS", {}, { ...OVERLAY, CPE_IntegrityConfirmation: "Y" }, "Level NTC: PZB 90"],
    ["that does not say", { etcsLevels: undefined }, OVERLAY, "The line offers ETCS level 2 or PZB 90"],
    ["with neither", { etcsLevels: [], classB: [] }, OVERLAY, "The line needs ETCS level 2 or PZB 90"],
    ["with level 2 alone", {}, { ...WITH_ETCS, CPE_Level: 20 }, "The line offers ETCS level 1"],
    [
      "with both levels",
      { etcsLevels: [1, 2] },
      { ...WITH_ETCS, CPE_Level: [20, 30] },
      "The line offers ETCS level 2 or ETCS level 1",
    ],
  ])("a train %s", async (_name, train, track, title) => {
    const { entries } = await brief(line(track), { trainIntegrity: false, ...train });
    expect(entries.find(({ kind }) => kind === "protection").title).toBe(title);
  });

  test("a change across a link lies somewhere in it, and the gap is told", async () => {
    const briefing = await brief(line({}, LINK, WITH_ETCS));
    expect(told(briefing, "protection", "no-data").slice(1)).toEqual([
      "10.0–20.0 section ETCS level 2 6.9",
      "10.0–20.0 stretch No data on train protection and power supply",
    ]);
  });

  test("fallback systems are told under ETCS, and none is not the same as no data", async () => {
    const fallback = (level, system) => ({
      ...WITH_ETCS,
      CLD_ETCSSituation: level,
      CLD_OtherProtectControlWarn: system,
    });
    const briefing = await brief(line({}, fallback(20, 40), fallback(10, 100), fallback(10, NYA)));
    expect(told(briefing, "fallback")).toEqual([
      "10.0 point Fallback: ETCS level 1 and PZB 90 6.52",
      "20.0 point No fallback system 6.52",
    ]);
    expect(briefing.gaps).toMatchObject([{ topic: "coverage" }, { topic: "fallback", lengthMetres: 10_000 }]);
    expect(told(briefing, "no-data")).toEqual(["30.0–40.0 stretch No data on fallback systems"]);
  });

  test("a fallback system that the train lacks is marked", async () => {
    const elements = line({ ...WITH_ETCS, CLD_ETCSSituation: 20, CLD_OtherProtectControlWarn: 40 });
    const actionFor = async (train) =>
      (await brief(elements, train)).entries.find(({ kind }) => kind === "fallback").action;
    expect(await actionFor({ etcsLevels: [2], classB: [] })).toMatch(/does not list ETCS level 1 or PZB 90/);
    expect(await actionFor({ etcsLevels: [1, 2], classB: ["PZB 90"] })).not.toMatch(/does not list/);
  });

  test("leaving ETCS for a system that is not named is a transition, for a train with ETCS", async () => {
    const elements = line(WITH_ETCS, { CPO_LegacyTrainProtection: NYA });
    const last = async (train) => (await brief(elements, train)).entries.findLast(({ kind }) => kind === "protection");
    expect(await last({})).toMatchObject({ use: "unnamed", action: expect.stringMatching(/^Acknowledge/) });
    expect(await last({ etcsLevels: [] })).toMatchObject({ use: "unnamed", transition: false });
  });
});

describe("energy", () => {
  const CHANGE = "Supply changes from DC 3kV to AC 25kV-50Hz 6.21";

  test.each([
    [[{}, AC], `10.0 point ${CHANGE}`],
    [[{}, MIXED, AC], `10.0–20.0 section ${CHANGE}`],
    [[{}, MIXED], `10.0–20.0 section ${CHANGE}`],
    [[MIXED, AC], `0.0–10.0 section ${CHANGE}`],
    [[{}, { ECS_VoltFreq: NYA }, AC], `10.0–20.0 section ${CHANGE}`],
    [[{}, MIXED, {}], "10.0–20.0 section Several supplies: AC 25kV-50Hz and DC 3kV 6.20,6.21"],
    [[{}, { ECS_SystemType: 40 }], "10.0 point Electrification ends 6.20"],
  ])("change %# of supply", async (tracks, expected) => {
    expect(told(await brief(line(...tracks), BOTH_SUPPLIES), "supply").at(-1)).toBe(expected);
  });

  test("a supply that the train cannot use has its pantographs lowered, under the check's refusal", async () => {
    const briefing = await brief(line({}, AC));
    expect(briefing.verdict).toBe("incompatible");
    expect(briefing.entries.filter(({ place, minor }) => place.from.metres > 0 && !minor)).toMatchObject([
      { kind: "incompatible", failing: ["energy-system"] },
      { kind: "supply", usable: false, rules: ["6.20"] },
    ]);
  });

  const phase = (text) => ({
    EOS_Phase: "Y",
    EOS_InfoPhase: `length 40 + switch off breaker Y + lower pantograph N${text}`,
  });

  test("a separation lies at its kilometre, in either direction", async () => {
    const elements = line({}, phase(" + km 112.5"));
    expect(told(await brief(elements), "separation")).toEqual(["12.5 spot Phase separation, 40 m 6.22"]);
    const back = await brief(elements, {}, { from: "C", to: "A" });
    expect(back.entries.find(({ kind }) => kind === "separation")).toMatchObject({
      where: { kilometres: "7.5", points: "Between Point C and Point B", line: "Line L1, km 112.5, track 1" },
      outsideEtcs: true,
    });
  });

  test.each(["", " + km 0", " + km 300"])("with %j, one on several sections lies somewhere in them", async (text) => {
    const briefing = await brief(line(phase(text), phase(text)));
    expect(told(briefing, "separation")).toEqual(["0.0–20.0 section Phase separation, 40 m 6.22"]);
  });

  const systemSeparations = (...kilometres) => ({
    ...MIXED,
    EOS_System: "Y",
    EOS_InfoSystem: kilometres.map(
      (km) => `length 9 + switch off breaker Y + lower pantograph Y + change supply system N + km ${km}`,
    ),
  });

  test("the supply changes at its system separation, though that answers that none changes", async () => {
    const briefing = await brief(line({}, systemSeparations(117)), BOTH_SUPPLIES);
    expect(told(briefing, "supply", "separation").slice(1)).toEqual([
      `17.0 spot ${CHANGE}`,
      "17.0 spot System separation, 9 m 6.20,6.21,6.22",
    ]);
    expect(briefing.entries.find(({ kind }) => kind === "separation").action).toMatch(/down\. Select AC 25kV-50Hz\./);
  });

  test("of two system separations, neither is said to be the change", async () => {
    const briefing = await brief(line({}, systemSeparations(112, 117)), BOTH_SUPPLIES);
    expect(told(briefing, "supply", "separation").slice(1)).toEqual([
      `10.0–20.0 section ${CHANGE}`,
      "12.0 spot System separation, 9 m 6.20,6.22",
      "17.0 spot System separation, 9 m 6.20,6.22",
    ]);
  });

  test("the countries' spellings of a separation are read, and prose is kept", () => {
    const all = { lengthMetres: 80, mainSwitchOff: true, lowerPantograph: true, changeSupply: true, text: null };
    expect(instructionsIn("Length 080 + Switch off breaker Y + lower pantograph Y + Y + km 007.5")).toEqual({
      ...all,
      lineKilometre: 7.5,
    });
    expect(instructionsIn("see the local notice")).toMatchObject({ mainSwitchOff: null, text: "see the local notice" });
  });

  test("a diesel train hears nothing of it, and is told so", async () => {
    const briefing = await brief(line(phase(""), AC), { selfPowered: true, energySystems: [], pantographs: [] });
    expect(told(briefing, "supply", "separation")).toEqual([]);
    expect(briefing.leftOut).toEqual(expect.arrayContaining(["supply", "separations"]));
  });
});

test("each brake on board is told where it is inhibited, and where it is free again", async () => {
  const inhibited = { ILR_MagneticBrakes: 40, ILR_EddyCurrentBrakes: 50, ECS_RegenerativeBraking: "N" };
  const fitted = { magneticBrake: { fitted: true }, eddyBrake: undefined, regenerativeBrake: { fitted: true } };
  const elements = line({}, inhibited, { ...inhibited, ILR_MagneticBrakes: 10, ILR_EddyCurrentBrakes: NYA });
  const briefing = await brief(elements, fitted);
  expect(told(briefing, "brake")).toEqual([
    "10.0 point Magnetic brake: only in an emergency 6.24",
    "10.0 point Eddy current brake: not allowed 6.25",
    "10.0 point Regenerative brake: not allowed 6.26",
    "20.0 point Magnetic brake: allowed again 6.24",
  ]);
  expect(briefing.gaps[0]).toMatchObject({ topic: "eddyBrake", lengthMetres: 10_000 });
  expect(told(briefing, "no-data")).toEqual(["20.0–30.0 stretch No data on eddy current brakes"]);
  expect(told(await brief(elements), "brake")).toEqual([]);
});

test("a code that its label contradicts gives a brake the stricter reading, and a level none", async () => {
  const track = { ILR_MagneticBrakes: { value: "10", label: "not allowed" }, CPE_Level: { value: "10", label: "2" } };
  const briefing = await brief(line({ ...WITH_ETCS, ...track }), { magneticBrake: { fitted: true } });
  expect(briefing.entries.find(({ kind }) => kind === "brake")).toMatchObject({ use: "forbidden", contradicted: true });
  expect(told(briefing, "protection", "no-data")).toEqual(["0.0–10.0 stretch No data on train protection"]);
});

test("values in the words of Table 1 give the same entries", async () => {
  const gone = Object.fromEntries(
    ["CPE_Level", "ECS_SystemType", "ECS_VoltFreq", "EOS_Phase", "ILR_MagneticBrakes"].map((id) => [id, undefined]),
  );
  const table1 = { "1.1.1.3.2.1": "2", "1.1.1.2.2.1": "AC 25kV-50Hz", "1.1.1.2.4.1": "Y" };
  const brakes = { "1.1.1.1.6.3": "emergency braking only" };
  const fallback = { "1.1.1.3.10.1": "1", "1.1.1.3.10.2": "PZB 90" };
  const elements = line({}, { ...WITH_ETCS, ...gone, ...table1, ...brakes, ...fallback });
  const briefing = await brief(elements, { ...BOTH_SUPPLIES, magneticBrake: { fitted: true } });
  expect(told(briefing, "protection", "fallback", "supply", "separation", "brake").slice(2)).toEqual([
    "10.0 point ETCS level 2 6.9",
    "10.0 point Fallback: ETCS level 1 and PZB 90 6.52",
    "10.0 point Supply changes from DC 3kV to AC 25kV-50Hz 6.21",
    "10.0 point Magnetic brake: only in an emergency 6.24",
    "10.0–20.0 section Phase separation 6.20,6.22",
  ]);
});

test("the briefing is of the track that the check chose", async () => {
  const tracks = [
    goodTrack(WITH_ETCS, { id: "up", direction: { code: "10" } }),
    goodTrack({}, { id: "down", direction: { code: "20" } }),
  ];
  const elements = line({ fields: { tracks } });
  expect(told(await brief(elements), "protection")).toEqual(["0.0 point ETCS level 2 6.9"]);
  expect(told(await brief(elements, {}, { from: "B", to: "A" }), "protection")).toEqual([
    "0.0 point Level NTC: PZB 90 6.11",
  ]);
});

test("only long tunnels and sharp falls of speed stand in the running order", async () => {
  const portals = (id, from, to) => ({
    id,
    start: { latitude: 52, longitude: 5, kilometre: from },
    end: { latitude: 52, longitude: 5, kilometre: to },
  });
  const long = tunnel({ ITU_Length: 3000 }, portals("Long", 108, 111));
  const short = tunnel({ ITU_Length: 200 }, portals("Short", 101, 101.2));
  const briefing = await brief(
    line({ tunnels: [short, long] }, { IPP_MaxSpeed: 90, tunnels: [long] }, { IPP_MaxSpeed: 40 }),
  );
  const major = { entries: briefing.entries.filter(({ minor }) => !minor) };
  expect(told(major, "tunnel", "speed")).toEqual([
    "8.0–11.0 spot Tunnel Long, 3,000 m 6.23,6.27",
    "20.0–30.0 stretch Speed falls from 90 to 40 km/h 6.12",
  ]);
  expect(briefing.entries.filter(({ minor }) => minor).map(({ title }) => title)).toEqual([
    "100 km/h",
    "Tunnel Short, 200 m",
    "90 km/h",
  ]);
});

test("a value of its own at a kilometre, a reversal and a new train are told", async () => {
  const local = { IPP_MaxSpeed: { value: "120", locationPoints: [{ kilometre: "104", value: "60" }] } };
  const changes = [{ at: "B", train: { ...GOOD_TRAIN, length: 300 } }];
  const briefing = await brief(line(local), {}, { via: ["B"], to: "A", changes });
  expect(briefing.entries.filter(({ kind }) => ["notice", "reversal", "train-change"].includes(kind))).toMatchObject([
    { about: "local-value", text: "60 km/h", place: { precision: "spot", from: { metres: 4000 } } },
    { kind: "train-change", rules: ["6.4.2"] },
    { kind: "reversal" },
    { about: "local-value", place: { from: { metres: 16_000 } } },
  ]);
  expect(briefing.trains.map(({ from, data }) => [from.id, data.lengthMetres.value])).toEqual([
    ["A", 200],
    ["B", 300],
  ]);
});

test("Annex C is listed by manager, for what the train meets on its lines", async () => {
  const hole = { ...WITH_ETCS, CRG_GSMRNoCoverage: "Y", fields: { manager: "0099" } };
  const briefing = await brief(line({ CRG_Version: 10, CRS_Installed: NA }, hole));
  const routine = briefing.ownRules.map(({ id, matters }) => [
    id,
    matters.flatMap((one) => (one.routine ? one.rules : [])),
  ]);
  expect(Object.fromEntries(routine)).toEqual({
    "NL-0084": ["6.11.1", "6.11.3", "6.17", "6.17"],
    "NL-0099": ["6.15", "6.15", "6.28", "6.30"],
    undertaking: ["5.1.1", "6.29", "7.4"],
  });
  expect(told(briefing, "radio", "radio-hole", "manager")).toEqual([
    "0.0 point No train radio",
    "10.0 point Another infrastructure manager",
    "10.0 point Radio: GSM-R NL (Netherlands) 7.2",
    "10.0–20.0 section No GSM-R coverage in places 6.30,7.7",
  ]);
});

test("every file carries the verdict and the notice, a lone CSV table too", async () => {
  const briefing = await brief(line(AC), {}, { trainNumber: "47311", departure: "2024-01-25T08:15:00+01:00" });
  expect(briefing.heading).toBe("Train 47311 · Point A – Point B · Departure 2024-01-25 08:15 UTC+01:00");
  const { warning, blocks } = briefingDocument(briefing, new Date());
  expect([warning, blocks[0]]).toMatchObject([expect.stringMatching(/training/), { kind: "verdict", tone: "fail" }]);
  expect(briefingReport(briefing).tables[0].rows[0].join()).toMatch(/Not compatible.*training/);
});

test("without a train, and on a route that goes nowhere, nothing passes for checked", async () => {
  const unchecked = await brief(line(WITH_ETCS), {}, { train: null });
  expect([unchecked.verdict, told(unchecked, "protection")]).toEqual([
    null,
    ["0.0 point The line offers ETCS level 2 6.9"],
  ]);
  expect(await brief(line({}), {}, { to: "A" })).toMatchObject({ verdict: null, entries: [] });
});

const inLanguage = speaking();

test("a reported train's stand-in for a vehicle type is named in the reader's language", async () => {
  const vehicles = [{ name: words("board.standIn.untypedTraction") }];
  const { trains } = await inLanguage("de", () => brief(line({}), { vehicles }));
  expect(trains[0].name).toBe(inLanguage("de", () => words("board.standIn.untypedTraction")));
});
