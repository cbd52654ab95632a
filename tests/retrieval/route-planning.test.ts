import { describe, expect, test } from "vitest";
import { rerouted, stretchesOf } from "@/components/route/journey-edits";
import { compareRoutes } from "@/lib/retrieval/routes/comparison";
import { readPointList } from "@/lib/retrieval/routes/point-list";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { checkJourney } from "@/lib/undertakings/check-journey";
import { platform, point, pointTrack, section, siding, stated } from "../support/elements";
import { route } from "../support/register";
import { GOOD_TRAIN, goodTrack, smallNetwork } from "../support/small-network";

/** "A B 10" is a section of 10 km. */
const line = (text, values = {}, fields = {}) => {
  const [start, end, kilometres = 10] = text.split(" ");
  return section(start, end, { lengthKilometres: Number(kilometres), tracks: [goodTrack(values)], ...fields });
};
const lines = (...texts) => texts.map((text) => line(text));
/** In kilometres east and north. */
const at = (id, east, north, fields = {}) =>
  point(id, { position: { latitude: 52 + north / 111.2, longitude: 5 + east / 68.5 }, ...fields });
const ask = async (elements, question) => route(await smallNetwork(elements), { from: "A", to: "B", ...question });
const found = ({ findings }, rule) =>
  findings.filter((one) => one.rule === rule).map((one) => `${one.outcome} ${one.from}-${one.to}`);

describe("what is to be avoided", () => {
  const elements = lines("A C", "C B", "A D 11", "D B 11");

  test.each([[{ points: ["C"] }], [{ sections: ["NL-0084~L1~C~B"] }]])(
    "%j is gone round, with or without a train",
    async (avoid) => {
      expect((await ask(elements, { avoid })).points).toEqual(["A", "D", "B"]);
      expect((await ask(elements, { avoid, train: GOOD_TRAIN })).points).toEqual(["A", "D", "B"]);
    },
  );

  test("stays closed when every other way fails", async () => {
    const failing = [...lines("A C", "C B"), line("A B 30", { ITP_NomGauge: 20 })];
    expect(await ask(failing, { avoid: { points: ["C"] }, train: GOOD_TRAIN })).toMatchObject({
      points: ["A", "B"],
      verdict: "incompatible",
    });
  });

  test("is named as the reason where it leaves no way", async () => {
    expect(await ask(elements, { avoid: { states: ["nl"] } })).toMatchObject({ found: false, reason: "avoided" });
  });
});

describe("stops and stabling", () => {
  const short = point("C", {
    tracks: [pointTrack({}, { platforms: [platform({ IPL_Length: 100, IPL_Height: 30 })] })],
    sidings: [siding({ IPP_Length: 100 })],
  });
  const [elements, train] = [[...lines("A C", "C B"), short], { ...GOOD_TRAIN, length: 200 }];

  test("have their checks only where they are asked for", async () => {
    const failing = async (question) => {
      const answer = await ask(elements, { train, ...question });
      return [...found(answer, "platform"), ...found(answer, "siding").map((text) => `siding ${text}`)];
    };
    expect(await failing({})).toEqual([]);
    expect(await failing({ stops: ["C"] })).toEqual(["fail C-C"]);
    expect(await failing({ stabling: ["C"] })).toEqual(["siding fail C-C"]);
    expect(await failing({ stopsEverywhere: true })).toContain("fail C-C");
  });

  test("keep the order of a line that winds", async () => {
    const horseshoe = [
      ...lines("A C", "C D", "D E", "E B"),
      at("A", 0, 0),
      at("C", 9, 5),
      at("D", 1, 5),
      at("E", 5, 9),
      at("B", 10, 0),
    ];
    expect((await ask(horseshoe, { stops: ["D", "E", "C"] })).points.join("")).toBe("ACDEB");
  });

  test("draw the route to a point that is off its way", async () => {
    expect((await ask(lines("A B", "A C", "C B"), { stops: ["C"] })).points.join("")).toBe("ACB");
  });
});

describe("a change of locomotive", () => {
  const under = (system) => ({ ...GOOD_TRAIN, energySystems: [system] });

  test("has each train checked on its own part", async () => {
    const elements = [line("A C"), line("C B", { ECS_VoltFreq: "AC10" })];
    const energy = async (first, second) =>
      found(
        await ask(elements, { train: under(first), changes: [{ at: "C", train: under(second) }] }),
        "energy-system",
      );
    expect(await energy("DC 3kV", "AC 25kV-50Hz")).toEqual([]);
    expect(await energy("DC 3kV", "DC 3kV")).toEqual(["fail C-B"]);
    expect(await energy("AC 25kV-50Hz", "AC 25kV-50Hz")).toEqual(["fail A-C"]);
  });

  test("does not hide a change of gauge at the same point", async () => {
    const train = { ...GOOD_TRAIN, wheelsetGauges: [1000, 1435] };
    const answer = await ask([line("A C"), line("C B", { ITP_NomGauge: 20 })], {
      train,
      changes: [{ at: "C", train: { ...train, maxSpeed: 80 } }],
    });
    expect(found(answer, "track-gauge")).toEqual(["unknown C-C"]);
  });
});

describe("alternatives", () => {
  async function compared(elements, asked = {}) {
    const snapshot = await smallNetwork(elements);
    const check = (question) => checkJourney(snapshot, question, null);
    const question = routeQuestionSchema.parse({ from: "A", to: "B", ...asked });
    const routes = await compareRoutes(snapshot, await check(question), check);
    for (const { via, prefer, points } of routes)
      expect(route(snapshot, { ...question, via, prefer }).points).toEqual(points);
    return routes;
  }
  const ways = async (...given) => (await compared(...given)).map(({ points }) => points.join(""));

  test("are at most three, each a question of its own", async () => {
    const fan = ["C", "D", "E", "F", "G"].flatMap((id, index) => lines(`A ${id} ${10 + index}`, `${id} B`));
    expect(await ways(fan)).toEqual(["ACB", "ADB", "AEB", "AFB"]);
  });

  test.each([
    ["a spur", ["C S 1"]],
    ["a loop", ["C S 1", "S T 1", "T C 1"]],
    ["a short way round", ["C S 1", "S D 1"]],
    ["a far longer way", ["A S 30", "S B 30"]],
  ])("leave out %s", async (_, more) => {
    expect(await ways(lines("A C 15", "C D 1", "D B 15", ...more))).toEqual(["ACDB"]);
  });

  test("keep the via points, and what is avoided", async () => {
    const elements = lines("A V 2", "V C", "C B", "V D 11", "D B", "V E 12", "E B");
    expect((await compared(elements, { via: ["V"], avoid: { points: ["D"] } })).map(({ via }) => via.join(""))).toEqual(
      ["V", "VE"],
    );
  });

  test("fail nowhere if the first route does not, and otherwise say what fails", async () => {
    const elements = [...lines("A C", "C B", "D B"), line("A D 11", { ITP_NomGauge: 20 })];
    expect(await ways(elements, { train: GOOD_TRAIN })).toEqual(["ACB"]);
    expect((await compared(elements, { train: GOOD_TRAIN, prefer: "shortest" }))[1]).toMatchObject({
      verdict: "incompatible",
      failing: ["track-gauge"],
      byWayOf: ["Point D"],
      metres: { fail: 11_000 },
    });
  });

  test("include the route with the fewest unknown kilometres, however long", async () => {
    const elements = [line("A B", { IPP_MaxSpeed: undefined }), ...lines("A C 20", "C B 20")];
    expect(await compared(elements, { train: GOOD_TRAIN })).toMatchObject([
      { metres: { unknown: 10_000 } },
      { prefer: "fewest-unknowns", via: [], metres: { unknown: 0 } },
    ]);
  });
});

describe("a reversal", () => {
  const signs = async (elements, question) =>
    (await ask(elements, question)).reversals.map(({ point, sign }) => `${point} ${sign}`);
  const onLine = (kilometre) => ({ railwayLocations: [{ line: "L1", kilometre }] });
  const fork = (north) => [
    line("A C"),
    line("C B", {}, { line: "L2" }),
    at("A", 0, 0),
    at("C", 10, 0),
    at("B", 10 - Math.sqrt(100 - north ** 2), north),
  ];

  test("is flagged where the route goes back over a section, and changes no verdict", async () => {
    const [elements, train] = [lines("A B", "B C"), GOOD_TRAIN];
    expect(await signs(elements, { via: ["C"] })).toEqual(["C same-section"]);
    expect((await ask(elements, { train, via: ["C"] })).verdict).toBe(
      (await ask(elements, { train, to: "C" })).verdict,
    );
  });

  test("is flagged at a sharp angle only", async () => {
    expect([await signs(fork(4)), await signs(fork(9))]).toEqual([["C geometry"], []]);
  });

  test("is read from the kilometres where they fit, whatever the angle", async () => {
    const along = (last) => [
      ...lines("A C", "C B"),
      at("A", 0, 0, onLine(0)),
      at("C", 10, 0, onLine(10)),
      at("B", 1, 3, onLine(last)),
    ];
    expect([await signs(along(20)), await signs(along(0.5))]).toEqual([[], ["C kilometres"]]);
  });

  test("is not read from the ends of a section that winds", async () => {
    expect(await signs([line("A C 25"), ...fork(4).slice(1)])).toEqual([]);
  });
});

describe("a pasted list", () => {
  const named = (id, name, code) => point(id, { name, statements: stated({ OPTafTapCode: code }) });
  const points = [
    named("A", "Ústí, západ", "NL10030"),
    named("B", "Brug", "NL20000"),
    named("C", "Brug", "NL30000"),
    named("D", "Dorp Noord", "NL40000"),
  ];
  async function read(text) {
    const { network } = await smallNetwork([...lines("A B", "C D"), ...points]);
    return readPointList(network, text).map(({ line, status, places }) =>
      `${line} ${status} ${places.map(({ id }) => id).join("")}`.trim(),
    );
  }

  test.each(["A, B, D", "a;NL20000;dorp noord", "usti zapad\tB\t40000", '"Ústí, západ";B;D', "10030,20000,40000"])(
    "reads the one line %j",
    async (text) => {
      expect(await read(text)).toEqual(["1 found A", "1 found B", "1 found D"]);
    },
  );

  test("reads a timetable's rows as one point each, and takes no time for a code", async () => {
    expect(await read("Ústí, západ\t\t9:58\tplatform 2\r\n\r\nBrug\tC\t100:30\nDorp Noord\t10:40\t12,5")).toEqual([
      "1 found A",
      "3 found C",
      "4 found D",
    ]);
  });

  test("reads a list that runs over several lines, and drops nothing", async () => {
    expect(await read("A, B,\nnowhere, D")).toEqual(["1 found A", "1 found B", "2 unknown", "2 found D"]);
  });

  test("guesses nothing", async () => {
    expect(await read("Brug\nDorp\nA\tD")).toEqual(["1 ambiguous BC", "2 unknown D", "3 ambiguous AD"]);
  });
});

describe("the form", () => {
  const [a, b, c, d] = ["A", "B", "C", "D"].map((id) => ({ id }));

  test("takes a point's marks away with it", () => {
    const journey = {
      from: a,
      via: [c],
      to: b,
      stops: [a, c, d],
      stabling: [c],
      changes: [{ at: c }],
      avoidedPoints: [],
    };
    expect(rerouted(journey, { via: [] })).toMatchObject({ stops: [a, d], stabling: [], changes: [] });
  });

  test("shows avoided sections that follow each other as one stretch", () => {
    const stretches = stretchesOf([
      { from: b, to: a },
      { from: b, to: c },
      { from: d, to: { id: "E" } },
    ]);
    expect(stretches.map(({ from, to }) => from.id + to.id)).toEqual(["AC", "DE"]);
  });
});
