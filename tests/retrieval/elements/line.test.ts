import { describe, expect, it } from "vitest";
import { gradientProfiles } from "@/lib/retrieval/elements/gradients";
import { viewDataset } from "@/lib/retrieval/elements/dataset";
import { filterLines, lookUpLine, summariseLines } from "@/lib/retrieval/elements/line";
import { lookUpSection } from "@/lib/retrieval/elements/section";
import { summariseState } from "@/lib/retrieval/elements/states";
import { point, section, track } from "@/tests/support/elements";
import { snapshotOf } from "@/tests/support/register";

const pointsAt = (kilometres) =>
  Object.entries(kilometres).map(([id, kilometre]) => point(id, { railwayLocations: [{ line: "L1", kilometre }] }));

describe("a line", () => {
  it.each([
    ["sections stated in any order and direction", { A: 0, B: 10, C: 20, D: 30 }, "CB DC AB", ["ABCD"]],
    ["kilometres that start again", { A: 50, B: 60, C: 0, D: 10 }, "BC CD AB", ["ABCD"]],
    ["a branch", { A: 0, B: 10, C: 20, D: 30, E: 40, X: 21 }, "CX AB BC CD DE", ["ABCDE", "CX"]],
    ["a break", { A: 0, B: 10, C: 20, D: 30 }, "CD AB", ["AB", "CD"]],
    ["a section that ends where it starts", { A: 0, B: 10 }, "AB BB", ["AB", "BB"]],
  ])("is put in order with %s", async (_, kilometres, pairs, expected) => {
    const snapshot = await snapshotOf([...pointsAt(kilometres), ...pairs.split(" ").map(([a, b]) => section(a, b))]);
    const { stretches } = lookUpLine(snapshot, "NL-0084", "L1").found;
    expect(stretches.map((legs) => legs[0].from.id + legs.map(({ to }) => to.id).join(""))).toEqual(expected);
  });
});

describe("a state", () => {
  const elements = [
    section("A", "B"),
    section("B", "C", { nature: { code: "20" } }),
    section("C", "D", { line: "L10", manager: "0099", lengthKilometres: 4, tracks: [track({ IPP_MaxSpeed: 0 })] }),
    section("C", "E", { line: "L2", lengthKilometres: 1 }),
    point("D", { name: "Győr" }),
  ];

  it("sums its lengths without links, by manager too, and leads from a finding to its element", async () => {
    const snapshot = await snapshotOf(elements);
    const summary = await summariseState(snapshot, "NL");
    expect(summary).toMatchObject({ lineMetres: 15_000, sections: 4, points: 5 });
    const { managers, causes } = viewDataset(snapshot, summary.datasets[0].dataset, summary.datasets[0].report);
    expect(managers).toEqual([
      { code: "0084", lineMetres: 11_000 },
      { code: "0099", lineMetres: 4000 },
    ]);
    expect(causes.find(({ rule }) => rule === "placeholder").groups[0].examples[0].place).toEqual({
      kind: "section",
      id: "NL-0084~L10~C~D",
      name: "Point C – Győr",
      beneath: ["1"],
    });
    expect(causes.at(-1).rule).toBe("beyond-xml");
  });

  it("lists its lines in natural order, and finds one by a place on it", async () => {
    const snapshot = await snapshotOf(elements);
    const lines = summariseLines(snapshot, snapshot.network.datasets[0]);
    expect(lines.map(({ name }) => name)).toEqual(["L1", "L2", "L10"]);
    expect(filterLines(lines, "gyor").map(({ name }) => name)).toEqual(["L10"]);
  });
});

describe("a gradient profile", () => {
  const chain = { "1.1.1.1.3.6": "2.0 (17.00 L1) -1.0 (12.00 L1) 3.0" };
  it.each([
    [
      "steps out of order",
      track({ ILL_GradProfile: ["-1(15)", "+2.5(10)", "-1(15)"] }),
      true,
      [
        [10, 2.5],
        [15, -1],
      ],
    ],
    ["one bare gradient", track({ ILL_GradProfile: "4" }), true, [[10, 4]]],
    [
      "several bare gradients",
      track({ ILL_GradProfile: ["4", "-2", "4"] }),
      false,
      [
        [null, 4],
        [null, -2],
        [null, 4],
      ],
    ],
    [
      "a chain of Table 1",
      track({ "1.1.1.1.3.6": "2.0 (12.00 L1) -1.0" }),
      true,
      [
        [10, 2],
        [12, -1],
      ],
    ],
    [
      "a chain that runs down the kilometres",
      track(chain, { direction: { code: "20" } }),
      true,
      [
        [10, 3],
        [12, -1],
        [17, 2],
      ],
    ],
    [
      "such a chain on a track for both directions",
      track(chain),
      true,
      [
        [10, 3],
        [12, -1],
        [17, 2],
      ],
    ],
  ])("is drawn from %s", async (_, stated, placed, steps) => {
    const tracks = [stated, { ...stated, id: "2" }];
    const snapshot = await snapshotOf([...pointsAt({ A: 10, B: 20 }), section("A", "B", { tracks })]);
    const { found } = await lookUpSection(snapshot, "NL-0084~L1~A~B");
    expect(gradientProfiles(found.section, found.start.kilometre, found.end.kilometre)).toEqual([
      {
        tracks: ["1", "2"],
        placed,
        endKilometre: placed ? 20 : null,
        steps: steps.map(([kilometre, millimetresPerMetre]) => ({ kilometre, millimetresPerMetre })),
      },
    ]);
  });
});
