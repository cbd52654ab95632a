/** How far a train gets from a depot, running each section in the direction in which it meets it. */
import type { RuleResult } from "../../compatibility/outcome";
import { edgeOf, type Arc, type Graph } from "../../routing/graph";
import { WAYS, type Grade, type Reach, type Way } from "./classes";
import { gradeOf, isAtLeast, type Survey } from "./survey";

const LEAST_GRADES: Readonly<Record<Way, Grade>> = { clear: "condition", minor: "minor", "no-fail": "unknown" };

/** A section that the train comes to and cannot run, because it fails or the point at its far end does. */
export interface Barrier {
  readonly edge: number;
  readonly fails: readonly RuleResult[];
}

export interface Reached {
  /** For each section. */
  readonly reaches: readonly Reach[];
  readonly barriers: readonly Barrier[];
  /** What fails at the depot itself. With any, the train goes nowhere. */
  readonly depotFails: readonly RuleResult[];
}

/** The arcs that can be run, and the closed ones that leave the points reached. */
function flood(graph: Graph, depot: number, isOpen: (arc: Arc) => boolean): Record<"open" | "closed", Arc[]> {
  const [open, closed]: [Arc[], Arc[]] = [[], []];
  const nodes = new Set([depot]);
  for (const node of nodes)
    for (const arc of graph.arcs.subarray(graph.firstArc[node], graph.firstArc[node + 1])) {
      if (isOpen(arc)) {
        open.push(arc);
        nodes.add(graph.head(arc));
      } else closed.push(arc);
    }
  return { open, closed };
}

/** A change of gauge is always an open question, so a way without one keeps to one gauge. */
function gaugeLimits({ train }: Survey, way: Way): ((arc: Arc) => boolean)[] {
  const { wheelsetGauges = [] } = train.assessor.consist.whole;
  if (way === "no-fail" || wheelsetGauges.length < 2) return [() => true];
  return wheelsetGauges.map(
    (gauge) => (arc) =>
      train.section(arc).track?.values.infrastructure.labels("trackGauge").includes(`${gauge}`) ?? true,
  );
}

const failsIn = (results: readonly RuleResult[]): RuleResult[] => results.filter(({ outcome }) => outcome === "fail");

export function reachFrom(survey: Survey, depot: number): Reached {
  const { train } = survey;
  const { graph, sections } = train.network;
  const pointGrades: Grade[] = [];
  const gradeAt = (node: number): Grade => (pointGrades[node] ??= gradeOf(train.point(node)));
  const reaches = sections.map((): Reach => "beyond");
  const barriers: Barrier[] = [];

  for (const way of WAYS.filter((one) => isAtLeast(gradeAt(depot), LEAST_GRADES[one]))) {
    const least = LEAST_GRADES[way];
    for (const fitsGauge of gaugeLimits(survey, way)) {
      const isOpen = (arc: Arc): boolean =>
        isAtLeast(survey.gradeOn(arc), least) && isAtLeast(gradeAt(graph.head(arc)), least) && fitsGauge(arc);
      const { open, closed } = flood(graph, depot, isOpen);
      for (const arc of open) if (reaches[edgeOf(arc)] === "beyond") reaches[edgeOf(arc)] = way;
      for (const arc of way === "no-fail" ? closed : []) {
        const edge = edgeOf(arc);
        if (reaches[edge] !== "beyond") continue;
        reaches[edge] = "edge";
        const { results } = survey.gradeOn(arc) === "fail" ? train.section(arc) : train.point(graph.head(arc));
        barriers.push({ edge, fails: failsIn(results) });
      }
    }
  }
  return { reaches, barriers, depotFails: failsIn(train.point(depot).results) };
}
