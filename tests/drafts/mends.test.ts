import { describe, expect, test } from "vitest";
import { withChanges } from "@/lib/drafts/draft-content";
import { hasMend, MENDED_RULES, mendEdit } from "@/lib/drafts/mends";
import { contentOf, elementsOf } from "@/lib/network/content";
import { DatasetCheck } from "@/lib/validation/dataset-check";
import { point, section, track, tunnel } from "../support/elements";

const DATASET = "NL-0084";
const SWAPPED = { latitude: 5.1, longitude: 52.1 };
const at = (...kilometres) => kilometres.map((kilometre, index) => ({ line: `L${index + 1}`, kilometre }));

function findingsIn(content) {
  const findings = [];
  const check = new DatasetCheck("NL", { today: "2024-01-25", onFinding: (finding) => findings.push(finding) });
  for (const element of elementsOf(content)) check.add(element);
  check.finish();
  return findings.filter(({ rule }) => MENDED_RULES.includes(rule));
}

function mend(elements, choose = (findings) => findings) {
  const content = contentOf(DATASET, elements);
  const { summary, changes } = mendEdit(DATASET, content, choose(findingsIn(content)), "cause");
  const mended = withChanges(content, changes);
  return { summary, changes, mended, elements: [...elementsOf(mended)] };
}

describe("a mend", () => {
  test("exchanges a point's coordinates, and touches no other point", () => {
    const { summary, changes, elements } = mend([point("A", { position: SWAPPED }), point("B")]);
    expect(elements).toEqual([point("A", { position: { latitude: 52.1, longitude: 5.1 } }), point("B")]);
    expect([...changes.keys()]).toEqual(["point:A"]);
    expect(summary).toEqual({ action: "mend", subject: "cause", count: 1 });
  });

  test("turns metres into kilometres only on the line that has them", () => {
    const { elements } = mend([point("A", { railwayLocations: at(12.5, 48250) })]);
    expect(elements[0].railwayLocations).toEqual(at(12.5, 48.25));
  });

  test("turns a length in metres into kilometres", () => {
    const { elements } = mend([point("A"), point("B"), section("A", "B", { lengthKilometres: 7412 })]);
    expect(elements[2].lengthKilometres).toBe(7.412);
  });

  test("is made once where two versions share the fault, and spares a version without it", () => {
    const inYear = (year, position) =>
      point("A", { position, validity: { start: `${year}-01-01`, end: `${year}-12-31` } });
    const { elements } = mend([
      inYear(2023, SWAPPED),
      inYear(2024, SWAPPED),
      inYear(2025, { latitude: 53, longitude: 6 }),
    ]);
    expect(elements.map(({ position }) => position.latitude)).toEqual([52.1, 52.1, 53]);
  });

  test("changes nothing when the value is no longer as it was found", () => {
    const findings = findingsIn(contentOf(DATASET, [point("A", { position: SWAPPED })]));
    expect(findings).toHaveLength(1);
    expect(mend([point("A")], () => findings).changes.size).toBe(0);
  });

  test("is not offered for a position that is merely wrong, or for a location under a Table 1 number", () => {
    const [{ parameter }] = findingsIn(contentOf(DATASET, [point("A", { position: SWAPPED })]));
    expect(hasMend({ rule: "swapped-coordinates", kind: "point", parameter })).toBe(true);
    expect(hasMend({ rule: "foreign-coordinates", kind: "point", parameter })).toBe(false);
    expect(hasMend({ rule: "swapped-coordinates", kind: "point", parameter: "1.2.0.0.0.5" })).toBe(false);
  });
});

describe("the ends of tunnels", () => {
  const portal = { ...SWAPPED, kilometre: 4200 };
  const tracks = ["1", "2"].map((id) =>
    track({}, { id, tunnels: [tunnel({}, { id: null, start: portal, end: portal })] }),
  );
  const network = [point("A"), point("B"), section("A", "B", { tracks })];
  const portalsOf = ({ elements }) => elements[2].tracks.flatMap(({ tunnels: [{ start, end }] }) => [start, end]);

  test("are mended one at a time", () => {
    const one = (findings) => findings.filter(({ rule }) => rule === "kilometre-in-metres").slice(-1);
    expect(portalsOf(mend(network, one))).toEqual([portal, portal, portal, { ...SWAPPED, kilometre: 4.2 }]);
  });

  test("are mended all together, which leaves nothing to find", () => {
    const result = mend(network);
    expect(portalsOf(result)).toEqual(Array(4).fill({ latitude: 52.1, longitude: 5.1, kilometre: 4.2 }));
    expect(result.summary.count).toBe(8);
    expect(findingsIn(result.mended)).toEqual([]);
  });
});
