import { describe, expect, test } from "vitest";
import { installationAnswer } from "@/lib/retrieval/interfaces/answer";
import { findDeclarations } from "@/lib/retrieval/interfaces/declarations";
import { findInstallation } from "@/lib/retrieval/interfaces/installation";
import { checkPlan } from "@/lib/retrieval/interfaces/planned";
import { installationReport, installationSummary } from "@/lib/retrieval/interfaces/report";
import { transitionWords } from "@/lib/retrieval/interfaces/transition-words";
import { transitionsBetween, uncomparedBetween } from "@/lib/retrieval/interfaces/transitions";
import { NA, NYA, point, pointTrack, section, siding, track, tunnel } from "../../support/elements";
import { smallNetwork } from "../../support/small-network";

const LINE = {
  ITP_NomGauge: 30,
  IPP_LoadCap: "90 120",
  IPP_MaxSpeed: 120,
  ILL_Gauging: 30,
  ECS_SystemType: 10,
  ECS_VoltFreq: "DC30",
  ECS_MinWireHeight: 5,
  ECS_MaxWireHeight: 5.5,
  EPA_TSIHeads: 10,
  EPA_OtherHeads: 90,
  CPE_Level: 10,
  CPO_LegacyTrainProtection: 40,
  CRG_Version: 40,
  CRS_Installed: NA,
};
const AB = "NL-0084~L1~A~B";
const line = (start, end, ...changes) =>
  section(start, end, {
    tracks: (changes.length > 0 ? changes : [{}]).map((one, index) =>
      track({ ...LINE, ...one }, { id: `${index + 1}` }),
    ),
  });
const link = (start, end) => section(start, end, { nature: { code: "20" } });
const answerOn = (snapshot, query) => installationAnswer(snapshot, findInstallation(snapshot, { via: [], ...query }));
const boundaryOf = async (...elements) => answerOn(await smallNetwork(elements), { section: AB }).boundaries[0];
const ids = (rows) => rows.map(({ parameter }) => parameter);
const kinds = ({ transitions }) => transitions.map(({ subject, kind }) => `${subject} ${kind}`);

describe("transitions", () => {
  test.each([
    [{}, []],
    [{ ECS_VoltFreq: "AC10" }, ["energy change"]],
    [{ ECS_SystemType: 40, ECS_VoltFreq: NA }, ["energy end"]],
    [{ ECS_VoltFreq: ["DC30", "DC40"] }, ["energy overlap"]],
    [{ EPA_TSIHeads: 20 }, ["pantograph change"]],
    [{ EPA_TSIHeads: [10, 20] }, []],
    [{ ECS_MinWireHeight: 5.7, ECS_MaxWireHeight: 6 }, ["wireHeight change"]],
    [{ CPE_Level: 30 }, ["protection overlap"]],
    [{ CPE_Level: 30, CPO_LegacyTrainProtection: NYA }, ["protection open"]],
    [{ CPO_LegacyTrainProtection: 100 }, ["protection end"]],
    [{ CRG_Version: 10 }, ["radio end"]],
    [{ ITP_NomGauge: 40 }, ["trackGauge change"]],
    [{ ILL_Gauging: 10 }, ["loadingGauge smallerThere"]],
    [{ ILL_Gauging: [10, 30] }, []],
    [{ IPP_LoadCap: "110 100" }, ["load smallerHere"]],
  ])("into %j: %j", async (changes, expected) => {
    const boundary = await boundaryOf(line("A", "B"), line("B", "C", changes));
    expect([kinds(boundary), boundary.transitionsNotRuledOut]).toEqual([expected, []]);
  });

  test("are explained with both values", async () => {
    const { sections } = (await smallNetwork([line("A", "B"), line("B", "C", { ECS_VoltFreq: "AC10" })])).network;
    expect(transitionWords(transitionsBetween(...sections)[0])).toMatch(/DC 3kV → AC 25kV-50Hz.*system separation/);
  });

  test.each([
    [{ ECS_VoltFreq: NYA }, "energy"],
    [{ CPO_LegacyTrainProtection: NA }, "protection"],
    [{ ECS_MaxWireHeight: 5500 }, "wireHeight"],
    [{ ILL_Gauging: { value: "190", label: "GC" } }, "loadingGauge"],
  ])("are neither found nor ruled out by %j", async (changes, subject) => {
    const { sections } = (await smallNetwork([line("A", "B"), line("B", "C", changes)])).network;
    expect([transitionsBetween(...sections), uncomparedBetween(...sections)]).toEqual([[], [subject]]);
  });
});

describe("values side by side", () => {
  test("a difference has both values, and a list value its label", async () => {
    expect(await boundaryOf(line("A", "B"), line("B", "C", { ECS_VoltFreq: "AC10" }))).toMatchObject({
      point: "B",
      neighbour: "NL-0084~L1~B~C",
      differences: [{ parameter: "ECS_VoltFreq", here: "DC 3kV", there: "AC 25kV-50Hz" }],
    });
  });

  test.each([[[NYA]], [[0]], [[NA]], [[120, NYA]]])("speeds %j are never the same as 120", async (speeds) => {
    const tracks = speeds.map((IPP_MaxSpeed) => ({ IPP_MaxSpeed }));
    const { differences, cannotBeCompared } = await boundaryOf(line("A", "B"), line("B", "C", ...tracks));
    expect([differences, ids(cannotBeCompared)]).toEqual([[], ["IPP_MaxSpeed"]]);
  });

  test("two missing values are not the same either", async () => {
    const { same } = await boundaryOf(line("A", "B", { IPP_MaxSpeed: NYA }), line("B", "C", { IPP_MaxSpeed: NYA }));
    expect(same).not.toContain("IPP_MaxSpeed");
  });

  test("each track keeps its value", async () => {
    const { differences } = await boundaryOf(
      line("A", "B"),
      line("B", "C", { IPP_MaxSpeed: "0120" }, { IPP_MaxSpeed: 80 }),
    );
    expect(differences.map(({ tracks }) => tracks.there)).toEqual([
      [
        { id: "1", values: ["120"] },
        { id: "2", values: ["80"] },
      ],
    ]);
  });

  test("Table 1 data compares with XML data", async () => {
    const inTable1 = track({
      "1.1.1.1.2.3": "D4-120",
      "1.1.1.1.2.4": "100",
      "1.1.1.1.3.1": "GC",
      "1.1.1.1.4.1": "1435",
      "1.1.1.2.2.1": "DC 3kV",
      "1.1.1.2.3.1": "1950 mm (type 1)",
      "1.1.1.3.2.1": "none",
      "1.1.1.3.5.1": "PZB 90",
    });
    const boundary = await boundaryOf(line("A", "B"), section("B", "C", { tracks: [inTable1] }));
    expect([ids(boundary.differences), boundary.transitions]).toEqual([["IPP_MaxSpeed"], []]);
    expect(boundary.same).toEqual(
      expect.arrayContaining([
        "IPP_LoadCap",
        "1.1.1.1.3.1",
        "ITP_NomGauge",
        "ECS_VoltFreq",
        "1.1.1.2.3.1",
        "CPE_Level",
        "CPO_LegacyTrainProtection",
      ]),
    );
  });

  test("the sections beyond a ring of links are the neighbours", async () => {
    const snapshot = await smallNetwork([
      line("A", "B"),
      link("B", "C"),
      link("C", "D"),
      link("D", "B"),
      line("D", "E", { ITP_NomGauge: 40 }),
    ]);
    const { boundaries } = answerOn(snapshot, { section: AB });
    expect(boundaries).toMatchObject([{ point: "B", neighbour: "NL-0084~L1~D~E", viaLinks: ["NL-0084~L1~D~B"] }]);
    expect(kinds(boundaries[0])).toEqual(["trackGauge change"]);
  });
});

test("a stretch has its two ends, and what changes within it", async () => {
  const snapshot = await smallNetwork([
    line("A", "B"),
    line("B", "C"),
    link("C", "D"),
    line("D", "E", { ECS_VoltFreq: "AC10" }),
    line("E", "F"),
    line("C", "X"),
  ]);
  const { boundaries, along } = answerOn(snapshot, { from: "B", to: "E" });
  expect(boundaries.map((one) => [one.point, kinds(one)])).toEqual([
    ["B", []],
    ["E", ["energy change"]],
  ]);
  expect(along.map((one) => [one.point, one.neighbour, kinds(one)])).toEqual([
    ["C", "NL-0084~L1~C~X", []],
    ["D", "NL-0084~L1~D~E", ["energy change"]],
  ]);
});

test("a point's report says what is open, beside its own values", async () => {
  const station = point("B", { tracks: [pointTrack({ ITP_NomGauge: 30 })] });
  const snapshot = await smallNetwork([station, line("A", "B"), line("B", "C", { ECS_VoltFreq: NYA })]);
  const installation = findInstallation(snapshot, { point: "B", via: [] });
  expect(installationSummary(installation)).toBe(
    "The data shows no transition at its one interface. Missing values leave energy system open.",
  );
  expect([...installationReport(installation).tables[2].rows].map((row) => row.at(-1))).toEqual(["1435 mm"]);
});

describe("a planned section", async () => {
  const snapshot = await smallNetwork([line("A", "B"), line("B", "C")]);
  const plan = (query, values) => checkPlan(snapshot, { ...query, values: JSON.stringify(values) });

  test("rebuilds the section that it starts from", () => {
    const { boundaries } = installationAnswer(
      snapshot,
      plan({ like: AB }, { ECS_VoltFreq: "AC 25kV-50Hz" }).installation,
    );
    expect(boundaries.map((one) => [one.neighbour, kinds(one), ids(one.differences)])).toEqual([
      ["NL-0084~L1~B~C", ["energy change"], ["ECS_VoltFreq"]],
    ]);
  });

  test("leaves open what it does not state", () => {
    const [boundary] = installationAnswer(
      snapshot,
      plan({ from: "C" }, { "1.1.1.1.4.1": 1435 }).installation,
    ).boundaries;
    expect([boundary.same, boundary.transitionsNotRuledOut.length]).toEqual([["ITP_NomGauge"], 7]);
  });

  test.each([
    [{ from: "C" }, { IPP_MaxSpeed: "fast" }, "values.IPP_MaxSpeed"],
    [{ from: "C" }, { IPP_Colour: 1 }, "values.IPP_Colour"],
    [{ from: "C" }, [1], "values"],
    [{ from: "Z" }, {}, "from"],
  ])("refuses %j with %j", (query, values, field) => {
    expect(plan(query, values)).toMatchObject({ installation: null, problems: [{ field }] });
  });
});

test("a declaration is not cited by a version that a later one has overtaken", async () => {
  const version = (number, start) => siding({ IDE_ECVerification: number }, { validity: { start, end: null } });
  const [old, current] = ["NL/00000012345678/2012/000001", "NL/00000012345678/2019/000002"];
  const sidings = [version(old, "2012-01-01"), version(current, "2019-01-01")];
  const snapshot = await smallNetwork([section("A", "B"), point("A", { sidings })]);
  expect(findDeclarations(snapshot, "NL").map(({ number }) => number)).toEqual([current]);
});

test("a declaration is found on every kind of element, however its number is typed", async () => {
  const [number, other] = ["NL/00000012345678/2019/000002", "NL/00000012345678/2019/000020"];
  const snapshot = await smallNetwork([
    section("A", "B", {
      tracks: [
        track(
          { IDE_ECVerification: number, EDE_EIDemonstration: other },
          { tunnels: [tunnel({ ITU_ECVerification: number })] },
        ),
      ],
    }),
    point("A", { sidings: [siding({ IDE_ECVerification: ` ${number}` })] }),
  ]);
  for (const text of [number, "nl 00000012345678 2019 000002", "2019 / 2"])
    expect(findDeclarations(snapshot, text).map(({ element }) => element.kind)).toEqual([
      "section-track",
      "section-tunnel",
      "siding",
    ]);
  expect(findDeclarations(snapshot, "000020")).toMatchObject([{ number: other, type: "EI" }]);
  expect(findDeclarations(snapshot, "%")).toEqual([]);
});
