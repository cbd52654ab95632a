import fc from "fast-check";
import { expect, test } from "vitest";
import { cheapestPath } from "@/lib/routing/cheapest-path";
import { Graph } from "@/lib/routing/graph";
import { point, section } from "../support/elements";
import { route } from "../support/register";
import { GOOD_TRAIN, goodTrack, smallNetwork } from "../support/small-network";

const NODES = 8;
const RUNS = { numRuns: 250, seed: 2011633 };
const node = fc.nat(NODES - 1);

const edges = (directions) =>
  fc.array(
    fc.record({
      from: node,
      to: node,
      length: fc.nat(20),
      weak: fc.nat(3).map((n) => n === 0),
      direction: fc.constantFrom(...directions),
    }),
    { maxLength: 20, size: "max" },
  );

/** Relaxes every edge until nothing changes. */
function naiveLength(all, from, to, isOpen = () => true) {
  const best = Array.from({ length: NODES }, (_, index) => (index === from ? 0 : Infinity));
  for (let round = 0; round < NODES; round++) {
    for (const edge of all) {
      if (isOpen(edge, true)) best[edge.to] = Math.min(best[edge.to], best[edge.from] + edge.length);
      if (isOpen(edge, false)) best[edge.from] = Math.min(best[edge.from], best[edge.to] + edge.length);
    }
  }
  return best[to];
}

function networkOf(all) {
  const sections = all.map(({ from, to, length, weak, direction }, index) =>
    section(`P${from}`, `P${to}`, {
      line: `L${index}`,
      lengthKilometres: length,
      tracks: [goodTrack(weak ? { IPP_LoadCap: "10 120" } : {}, { direction: { code: direction } })],
    }),
  );
  return smallNetwork([...sections, ...Array.from({ length: NODES }, (_, index) => point(`P${index}`))]);
}

const kilometresOf = ({ found, lengthMetres }) => (found ? lengthMetres / 1000 : Infinity);

test("the path search gives a connected path as short as a naive search finds", () => {
  fc.assert(
    fc.property(edges(["30"]), node, node, (all, from, to) => {
      const graph = new Graph(NODES, all);
      const path = cheapestPath(graph, from, to, (arc) => graph.length(arc));
      expect(path?.reduce((sum, arc) => sum + graph.length(arc), 0) ?? Infinity).toBe(naiveLength(all, from, to));
      if (path)
        expect([...path.map((arc) => graph.tail(arc)), to]).toEqual([from, ...path.map((arc) => graph.head(arc))]);
    }),
    RUNS,
  );
});

test("the route for a train agrees with a naive router that follows the rule book", () =>
  fc.assert(
    fc.asyncProperty(edges(["10", "20", "30"]), node, node, async (all, from, to) => {
      const normal = (edge, forward) => edge.direction !== (forward ? "20" : "10");
      const attempts = [
        (edge, forward) => !edge.weak && normal(edge, forward),
        (edge) => !edge.weak,
        normal,
        () => true,
      ];
      const lengths = attempts.map((isOpen) => naiveLength(all, from, to, isOpen));
      const check = route(await networkOf(all), { from: `P${from}`, to: `P${to}`, train: GOOD_TRAIN });
      expect(kilometresOf(check)).toBe(lengths.find(Number.isFinite) ?? Infinity);
      if (check.found) expect(check.verdict === "incompatible").toBe(lengths[1] === Infinity);
    }),
    RUNS,
  ));

test("a via point never shortens a route, unless it forces a fail or an opposite track", () =>
  fc.assert(
    fc.asyncProperty(
      edges(["10", "20", "30", "30"]),
      node,
      node,
      node,
      fc.constantFrom("shortest", "no-failures"),
      async (all, from, to, via, prefer) => {
        const [snapshot, question] = [
          await networkOf(all),
          { from: `P${from}`, to: `P${to}`, train: GOOD_TRAIN, prefer },
        ];
        const [direct, bent] = [route(snapshot, question), route(snapshot, { ...question, via: [`P${via}`] })];
        const isOpposite = ({ id, from: start }) => {
          const edge = all[Number(id.split("~")[1].slice(1))];
          return edge.direction === (start === `P${edge.from}` ? "20" : "10");
        };
        const forcedFail =
          prefer === "no-failures" && bent.verdict === "incompatible" && direct.verdict !== "incompatible";
        if (bent.found) expect(bent.points).toContain(`P${via}`);
        if (!forcedFail && !bent.sections.some(isOpposite))
          expect(kilometresOf(bent)).toBeGreaterThanOrEqual(kilometresOf(direct));
      },
    ),
    RUNS,
  ));
