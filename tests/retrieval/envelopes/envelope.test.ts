import { describe, expect, test } from "vitest";
import { RULES } from "@/lib/compatibility/rule-book";
import { envelopeAnswer } from "@/lib/retrieval/envelopes/answer";
import { bestSets } from "@/lib/retrieval/envelopes/best-sets";
import { demand, isMet } from "@/lib/retrieval/envelopes/demand";
import { envelopeOf } from "@/lib/retrieval/envelopes/envelope";
import { envelopeQuestionSchema } from "@/lib/retrieval/envelopes/question";
import { REQUIREMENTS } from "@/lib/retrieval/envelopes/requirements/all";
import { scopeOf } from "@/lib/retrieval/envelopes/scope";
import { NA, NYA, point, pointTrack, section } from "../../support/elements";
import { route } from "../../support/register";
import { goodTrack, smallNetwork } from "../../support/small-network";

/** A chain P0, P1, …, from [kilometres, each track's changes]. */
const chain = (...parts) =>
  parts.map(([lengthKilometres, ...tracks], index) =>
    section(`P${index}`, `P${index + 1}`, {
      lengthKilometres,
      tracks: tracks.map((changes, id) => goodTrack(changes, { id: `${id}` })),
    }),
  );

async function answerOn(elements, body = { states: ["NL"] }) {
  const [snapshot, question] = [await smallNetwork(elements), envelopeQuestionSchema.parse(body)];
  const answer = envelopeAnswer(snapshot, await envelopeOf(await scopeOf(snapshot, question)), question.coverage);
  return { ...answer, snapshot, of: Object.fromEntries(answer.requirements.map((one) => [one.id, one])) };
}

const radius = (metres) => ({ ILL_MinRadHorzCurve: metres });

describe("a figure", () => {
  test("has its governing value, its place and its trade-off", async () => {
    const { of } = await answerOn(chain([992, radius(150)], [8, radius(400), radius(120)]));
    expect(of.curveRadius).toMatchObject({
      parameter: "ILL_MinRadHorzCurve",
      governing: 120,
      where: { sections: ["NL-0084~L1~P1~P2"] },
      summary: "150 m gives 99.2% of the length, 120 m all.",
    });
  });

  test("is never rounded up to the whole, and missing data is never covered", async () => {
    const { of } = await answerOn(chain([5000, radius(150)], [0.001, radius(NYA)]));
    expect(of.curveRadius).toMatchObject({
      noDataMetres: 1,
      summary: "150 m gives 99.9% of the length. No data for 0.1%.",
    });
  });

  test("governs from a section of which another track has no data", async () => {
    const { of } = await answerOn(chain([1, radius(300)], [1, radius(90), radius(NYA)]));
    expect(of.curveRadius).toMatchObject({ governing: 90, noDataMetres: 1000 });
  });

  test("is set apart where it is a placeholder or in the wrong unit", async () => {
    const { of } = await answerOn(
      chain(
        [1, { ...radius(0), ECS_MaxWireHeight: 5500 }],
        [2, { ...radius(1), ECS_MaxWireHeight: 5.5 }],
        [4, radius(300)],
      ),
    );
    expect(of.curveRadius).toMatchObject({
      governing: 300,
      noDataMetres: 3000,
      setApart: [{ value: "1 m" }, { value: "0 m" }],
    });
    expect(of.wireHigh.setApart).toMatchObject([{ value: "5,500 m", sections: ["NL-0084~L1~P0~P1"] }]);
  });

  test("keeps every metre in its chart", async () => {
    const { of } = await answerOn(chain(...Array.from({ length: 40 }, (_, index) => [1, radius(60 + index ** 3)])));
    const { distribution, tradeOff } = of.curveRadius;
    expect(distribution.length).toBeLessThanOrEqual(10);
    expect(distribution.reduce((sum, band) => sum + band.lengthMetres, 0)).toBe(40_000);
    expect(tradeOff.find(({ value }) => value === 100).lengthMetres).toBe(36_000);
  });
});

test("categories without an order are met by what lies within both", async () => {
  const { of } = await answerOn(
    chain([1, { IPP_LoadCap: "70 100", ILL_Gauging: 30 }], [1, { IPP_LoadCap: "50 100", ILL_Gauging: 20 }]),
  );
  expect([of.lineCategory.governing, of.loadingGauge.governing]).toEqual(["C2", "GB"]);
});

describe("the best set of systems", () => {
  test("need not contain the best smaller one", async () => {
    const voltage = (ECS_VoltFreq) => ({ ECS_VoltFreq });
    const { of } = await answerOn(
      chain(
        [5, voltage("AC10")],
        [9, voltage(["DC30", "DC40"])],
        [1, voltage("DC30")],
        [3, { ECS_SystemType: 40, ECS_VoltFreq: NA }],
      ),
    );
    expect(of.energySystem.tradeOff.map(({ value, lengthMetres }) => [value, lengthMetres])).toEqual([
      [["AC 25kV-50Hz"], 5000],
      [["DC 3kV", "DC 1.5kV"], 10_000],
      [["DC 3kV", "DC 1.5kV", "AC 25kV-50Hz"], 15_000],
    ]);
    expect(of.energySystem.unmetMetres).toBe(3000);
  });

  test("covers as much as the best of all subsets", () => {
    let seed = 7;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    const options = [..."abcdefg"];
    const subsets = Array.from({ length: 128 }, (_, mask) => options.filter((_, bit) => mask & (1 << bit)));
    const some = (make) => Array.from({ length: 1 + random(2) }, make);
    for (let round = 0; round < 20; round++) {
      const groups = Array.from({ length: 12 }, () => ({
        demand: demand({ needs: some(() => some(() => some(() => options[random(7)]))) }),
        weight: 1 + random(100),
      }));
      const met = (set) =>
        groups.reduce((sum, one) => sum + one.weight * isMet(one.demand, (option) => set.includes(option)), 0);
      for (const { options: set } of bestSets(groups))
        expect(met(set)).toBe(Math.max(...subsets.filter(({ length }) => length === set.length).map(met)));
    }
  });
});

describe("the vehicle", () => {
  const network = [
    point("P1", { tracks: [pointTrack({ ITP_NomGauge: 30, ILL_Gauging: 10 })] }),
    ...chain(
      [97, {}],
      [
        2,
        { ...radius(110), ECS_VoltFreq: "AC10", EPA_TSIHeads: 20, IPP_LoadCap: "40 80", CPO_LegacyTrainProtection: 25 },
      ],
      [1, { ECS_SystemType: 40, ECS_VoltFreq: NA }],
    ),
  ];
  const failures = ({ snapshot, vehicle }) =>
    route(snapshot, { from: "P0", to: "P3", train: vehicle }).findings.flatMap(({ rule, outcome }) =>
      outcome === "fail" ? rule : [],
    );

  test("fails nowhere at full coverage, not even within a point", async () => {
    const answer = await answerOn(network);
    expect(answer.vehicle).toMatchObject({
      minCurveRadius: 110,
      lineCategory: "C2",
      gauge: "GA",
      selfPowered: true,
      areaOfUse: ["NL"],
    });
    expect(failures(answer)).toEqual([]);
  });

  test("is milder at a lower one", async () => {
    const answer = await answerOn(network, { states: "nl", coverage: 95 });
    expect(answer.vehicle).toMatchObject({ minCurveRadius: 300, energySystems: ["DC 3kV"], selfPowered: false });
    expect(failures(answer)).toContain("curve-radius");
  });

  test("does not state what the register does not", async () => {
    const { vehicle } = await answerOn(chain([1, { ...radius(NYA), IPP_LoadCap: NYA }]));
    expect([vehicle.minCurveRadius, vehicle.lineCategory]).toEqual([undefined, undefined]);
  });
});

describe("the scope", () => {
  const network = chain(
    [1, { IPP_FreightCorridor: 10, ...radius(500) }, radius(100)],
    [2, { IPP_MaxSpeed: 200, ...radius(900) }],
    [4, radius(200)],
  );
  const search = { element: "section-track", where: [{ parameter: "IPP_MaxSpeed", op: ">=", value: 160 }] };

  test.each([
    [{ states: "all" }, 7000, 100],
    [{ corridor: "Rhine-Alpine" }, 1000, 500],
    [{ corridor: "RFC 1", states: ["NL"] }, 1000, 500],
    [{ route: { from: "P3", to: "P1" } }, 6000, 200],
    [{ search }, 2000, 900],
    [{ ...search, state: "NL" }, 2000, 900],
  ])("%j", async (body, lengthMetres, governing) => {
    expect(await answerOn(network, body)).toMatchObject({ lengthMetres, of: { curveRadius: { governing } } });
  });

  test.each([
    [{}, "states"],
    [{ corridor: "Silk Road" }, "corridor"],
    [{ corridor: "Amber", route: { from: "A", to: "B" } }, "route"],
    [{ states: ["NL"], coverage: 101 }, "coverage"],
  ])("%j is refused", (body, field) => {
    expect(envelopeQuestionSchema.safeParse(body).error.issues[0].path).toEqual([field]);
  });
});

test("every rule that compares a parameter with a vehicle's value has a requirement", () => {
  const without = RULES.map(({ id }) => id).filter((id) => !REQUIREMENTS.some(({ rule }) => rule === id));
  expect(without).toEqual([
    "area-of-use",
    "load-documents",
    "separation-section",
    "national-rules",
    "train-length",
    "point-track",
  ]);
});

test("a question may name its state as other routes do, and its date within its route", () => {
  expect(envelopeQuestionSchema.parse({ state: "nl" }).states).toEqual(["NL"]);
  expect(envelopeQuestionSchema.parse({ route: { from: "A", to: "B", date: "2024-01-25" } }).date).toBe("2024-01-25");
});
