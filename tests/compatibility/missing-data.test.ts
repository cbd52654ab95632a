/** Missing data never passes: taking knowledge away must not turn anything into a pass. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { identify } from "@/lib/catalogue/catalogue";
import { Assessor } from "@/lib/compatibility/assessor";
import { passes as isInOrder } from "@/lib/compatibility/outcome";
import { POINT_RULES, TRACK_RULES } from "@/lib/compatibility/rule-book";
import { trainSchema } from "@/lib/compatibility/train";
import { NA, NYA, section, track, tunnel } from "../support/elements";
import { GOOD_TRACK, GOOD_TRAIN, smallNetwork, WITH_ETCS } from "../support/small-network";
import { CASES } from "./cases/all";
import { elementsOf } from "./cases/case";

const OTHER_VALUES = {
  ITP_NomGauge: [40, 80, [30, 40]],
  IPP_LoadCap: ["10 120", "90 60", "100 120", "90 000", ["40 120", "90 80"]],
  IPP_MaxSpeed: [0, 60],
  ILL_Gauging: [10, 90, 500, [10, 30], [30, 350], { value: "190", label: "GC" }],
  ILL_GaugeCheckLoc: ["3.2", NA],
  ILL_MinRadHorzCurve: [0, 100, [300, 100]],
  ECS_SystemType: [20, 40, [10, 40]],
  ECS_VoltFreq: ["AC10", 90, ["DC30", "AC10"]],
  EPA_TSIHeads: [20, 40, [10, 20]],
  EPA_OtherHeads: [70, 80, NA],
  CPE_Level: [20, 30, 60, [30, 60], [10, 30], [20, 30]],
  CPE_Baseline: [10, 20, 50, [20, 50]],
  CPE_MVersion: [10, 20, 23],
  CPE_SystemCompatibility: [10, 101, [101, 102]],
  CPE_IntegrityConfirmation: ["Y", ["Y", "N"]],
  CPE_Infill: ["Y", ["Y", "N"]],
  CPE_InfillLineSide: [10, 20, 30],
  CPO_LegacyTrainProtection: [40, 31, 100, 28, [40, 31]],
  CPO_MultipleRequired: ["Y", "N"],
  "1.1.1.3.5.2": ["KVB", "none"],
  "1.1.1.1.4.1": [1435, 1520],
  "1.1.1.1.7.1": ["N", "A", "B"],
};

const OTHER_FIELDS = {
  passengers: [false],
  selfPowered: [true],
  maxSpeed: [60, 160],
  wheelsetGauges: [[], [1520]],
  lineCategory: ["A", "D4", "D4xL"],
  gauge: ["G1", "GC", "BE1"],
  minCurveRadius: [400],
  fireCategory: ["none", "B"],
  energySystems: [["AC 25kV-50Hz"], ["DC 3kV", "AC 25kV-50Hz"]],
  pantographs: [[{ systems: ["DC 3kV", "AC 25kV-50Hz"], head: "1600 mm (EP)" }]],
  etcsLevels: [[], [1], [1, 2]],
  etcsBaseline: ["baseline 2"],
  escTypes: [[], ["ESC-NL-01"]],
  trainIntegrity: [true, false],
  etcsInfill: [[], ["loop"]],
  classB: [[], ["KVB"], ["PZB 90", "KVB"]],
};

/** Up to three departures from a base, so that most cases are one step away from a pass. */
function near(bases, others) {
  const change = fc.constantFrom(
    ...Object.entries(others).flatMap(([name, values]) => values.map((value) => ({ [name]: value }))),
  );
  return fc
    .tuple(fc.constantFrom(...bases), fc.array(change, { maxLength: 3 }))
    .map(([base, changes]) => Object.assign({}, base, ...changes));
}

const tunnels = fc.array(
  near([{ ITU_FireCatReq: 10, ITU_Length: 800 }], {
    ITU_FireCatReq: [20, 30, NA, [10, 20]],
    ITU_Length: [2000],
    ITU_NatFireCatReq: ["K"],
  }),
  { maxLength: 1 },
);
const anyTrack = fc.tuple(
  near([GOOD_TRACK, { ...GOOD_TRACK, ...WITH_ETCS }], OTHER_VALUES),
  tunnels,
  fc.constantFrom("30", "30", "10", "20"),
);
const tracks = fc
  .array(anyTrack, { minLength: 1, maxLength: 2 })
  .map((all) =>
    all.map(([values, inside, code], id) =>
      track(values, { id: `${id}`, direction: { code }, tunnels: inside.map((one) => tunnel(one)) }),
    ),
  );
const trains = near([GOOD_TRAIN], OTHER_FIELDS);

const networkOf = (all) => smallNetwork([section("A", "B", { tracks: all })]);
const passes = ({ network }, train) =>
  isInOrder(new Assessor(train).section(network.sections[0], network.points)(true));

/** The element once for each of its statements, with that one not yet available. */
const withOneOpen = (element, matters = () => true) =>
  element.statements.flatMap(({ id, set }, index) =>
    matters(id) ? { ...element, statements: element.statements.with(index, { id, set, ...NYA }) } : [],
  );

async function holdsWhereItDoesNotPass(property) {
  const seen = { passing: 0, other: 0 };
  await fc.assert(
    fc.asyncProperty(tracks, trains, async (all, train) => {
      const snapshot = await networkOf(all);
      const passing = passes(snapshot, train);
      seen[passing ? "passing" : "other"] += 1;
      if (!passing) await property(all, train, snapshot);
    }),
    { numRuns: 60, seed: 2011633 },
  );
  expect(Math.min(seen.passing, seen.other)).toBeGreaterThan(3);
}

test("leaving out a train field never yields a new pass", () =>
  holdsWhereItDoesNotPass((_, train, snapshot) => {
    for (const field of Object.keys(train).filter((one) => one in OTHER_FIELDS))
      expect(passes(snapshot, { ...train, [field]: undefined }), field).toBe(false);
  }));

test("a register value that is not yet available never yields a new pass", () =>
  holdsWhereItDoesNotPass(async (all, train) => {
    for (const [index, one] of all.entries()) {
      const variants = [
        ...withOneOpen(one, (id) => id in OTHER_VALUES),
        ...one.tunnels.flatMap((inside) => withOneOpen(inside)).map((open) => ({ ...one, tunnels: [open] })),
      ];
      for (const variant of variants)
        expect(passes(await networkOf(all.with(index, variant)), train), JSON.stringify(variant)).toBe(false);
    }
  }));

/** The element once for each statement in it or beneath it that the rule reads, with that one not yet available. */
function withOneOpenFor(rule, element) {
  const beneath = ["tracks", "tunnels", "platforms", "sidings"].flatMap((kind) =>
    (element[kind] ?? []).flatMap((child, index) =>
      withOneOpenFor(rule, child).map((open) => ({ ...element, [kind]: element[kind].with(index, open) })),
    ),
  );
  return [
    ...withOneOpen(element, (id) => rule.parameters.includes(identify(element.kind, id)?.parameter.key)),
    ...beneath,
  ];
}

test.each([...TRACK_RULES, ...Object.values(POINT_RULES).flat()])(
  "no case of $id passes because a value is taken away",
  async (rule) => {
    const questionIn = async (elements) => {
      const { network } = await smallNetwork(elements);
      return rule.questionFor?.(network.sections[0].tracks[0], "NL") ?? rule.questionAt(network.point("B"));
    };
    for (const [name, values, changes, expected, fields] of CASES[rule.id]) {
      if (expected === "pass") continue;
      const [elements, train] = [elementsOf(values, fields), trainSchema.parse({ ...GOOD_TRAIN, ...changes })];
      const question = await questionIn(elements);
      // Lower parts are compared only where both sides state one.
      for (const field of rule.fields.filter((one) => one !== "lowerGauge"))
        expect(isInOrder(question({ ...train, [field]: undefined })), `${name}, without ${field}`).toBe(false);
      for (const [index, element] of elements.entries())
        for (const open of withOneOpenFor(rule, element))
          expect(isInOrder((await questionIn(elements.with(index, open)))(train)), name).toBe(false);
    }
  },
);
