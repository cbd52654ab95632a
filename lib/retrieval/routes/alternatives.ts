/** Other routes for a question. Each is a question of its own, so it can be asked again in any edition. */
import type { Arc, Graph } from "../../routing/graph";
import { lengthApart, waysBetween, type OtherWay } from "../../routing/other-ways";
import type { Network } from "../../snapshot/network";
import { importanceOf } from "../../snapshot/place-index";
import type { Snapshot } from "../../snapshot/register";
import type { RouteQuestion } from "./question";
import { traceRoute, type Trace } from "./trace";

const MOST_ALTERNATIVES = 3;
/** As a multiple of the first route. */
const LONGEST = 1.5;
/** The share of the first route's length over which any two routes must keep apart. */
const LEAST_APART = 0.3;
/** The share of its own part over which a way must be the natural one. Below it, it zigzags for the sake of differing. */
const LEAST_NATURAL = 0.15;
/** Bounds the work on a dense network, where the first few hundred ways hold all the good ones. */
const MOST_WAYS_TRIED = 400;

const arcsOf = ({ ways }: Trace): Arc[] => ways.flatMap(({ arcs }) => arcs);

const returnsIn = ({ points }: Trace): number => points.length - new Set(points).size;

/** The route with the fewest unknown kilometres, where it has fewer. */
function surest(snapshot: Snapshot, first: Trace): Trace[] {
  const { question } = first;
  if (!question.train || question.prefer === "fewest-unknowns") return [];
  const { graph } = snapshot.network;
  const doubtful = ({ ways }: Trace): number =>
    graph.lengthOf(
      ways.flatMap(({ arcs, train }) =>
        arcs.filter((arc) => !train?.isOpen(arc) || train.outcomeOn(arc) === "unknown"),
      ),
    );
  const other = traceRoute(snapshot, { ...question, prefer: "fewest-unknowns" });
  return doubtful(other) < doubtful(first) ? [other] : [];
}

function isNatural(graph: Graph, { arcs, through }: OtherWay, first: readonly Arc[]): boolean {
  const plateau = new Set(through);
  const touching = arcs.filter((arc) => plateau.has(graph.tail(arc)) || plateau.has(graph.head(arc)));
  return graph.lengthOf(touching) >= LEAST_NATURAL * lengthApart(graph, arcs, first);
}

/** A large station near the plateau's middle is the likeliest to lead the same way in a later edition. */
function viaPointOf(network: Network, { through }: OtherWay): string {
  const margin = Math.floor(through.length / 4);
  const points = through.slice(margin, through.length - margin).map((node) => network.pointAt(node));
  return points.reduce((best, next) => (importanceOf(next) > importanceOf(best) ? next : best)).id;
}

/** The question with one more via point, and the arcs that are expected of it. Long legs come first. */
function* candidates(network: Network, first: Trace): Generator<[RouteQuestion, Arc[]]> {
  const { graph } = network;
  const { question, ways } = first;
  const whole = arcsOf(first);
  let viaPassed = 0;
  const legs = ways.map((way, index) => {
    const viaIndex = viaPassed;
    if (network.pointAt(way.to).id === question.via[viaPassed]) viaPassed++;
    return { way, index, viaIndex, length: graph.lengthOf(way.arcs) };
  });
  for (const { way, index, viaIndex, length } of legs.sort((a, b) => b.length - a.length)) {
    if (length * LONGEST <= LEAST_APART * graph.lengthOf(whole)) return;
    const limit = LONGEST * way.arcs.reduce((sum, arc) => sum + way.costOf(arc), 0);
    let tried = 0;
    for (const other of waysBetween(graph, way.from, way.to, way.costOf, limit + 1)) {
      if (++tried > MOST_WAYS_TRIED) break;
      if (!isNatural(graph, other, whole)) continue;
      const via = question.via.toSpliced(viaIndex, 0, viaPointOf(network, other));
      yield [{ ...question, via }, ways.flatMap(({ arcs }, leg) => (leg === index ? other.arcs : arcs))];
    }
  }
}

/** The questions that give up to three other routes. All but the one with the fewest unknowns differ widely. */
export function alternativesTo(snapshot: Snapshot, first: Trace): RouteQuestion[] {
  const { graph } = snapshot.network;
  const length = graph.lengthOf(arcsOf(first));
  if (length === 0) return [];
  const found = surest(snapshot, first);
  const differs = (arcs: readonly Arc[]): boolean =>
    graph.lengthOf(arcs) <= LONGEST * length &&
    [first, ...found].every((known) => lengthApart(graph, arcs, arcsOf(known)) >= LEAST_APART * length);

  for (const [question, expected] of candidates(snapshot.network, first)) {
    if (!differs(expected)) continue;
    // Ties and the question's other points may lead elsewhere, so what counts is the route that it gives.
    const trace = traceRoute(snapshot, question);
    if (differs(arcsOf(trace)) && returnsIn(trace) <= returnsIn(first)) found.push(trace);
    if (found.length === MOST_ALTERNATIVES) break;
  }
  return found.map(({ question }) => question);
}
