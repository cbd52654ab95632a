import { BASE, HIGHLIGHT } from "@/components/map/looks";
import type { Pin, Scene, Stroke } from "@/components/map/scene";
import type { RouteAnswer } from "@/lib/language/route-words";
import type { Position } from "@/lib/network/elements";
import { boundsOf } from "@/lib/retrieval/map/bounds";
import type { Overview } from "@/lib/retrieval/map/overview";
import type { Journey } from "@/lib/retrieval/routes/address";
import type { RouteView } from "@/lib/retrieval/routes/view";
import type { Bounds } from "@/lib/snapshot/network";
import { OUTCOME_LOOKS, SHORTEST_WAY, shownAs, type Shown } from "./outcome-looks";

interface Run {
  readonly outcome: Shown;
  readonly path: Position[];
}

function runsOf({ sections, places }: RouteAnswer): Run[] {
  const runs: Run[] = [];
  for (const [index, section] of sections.entries()) {
    const [outcome, last] = [shownAs(section.outcome), runs.at(-1)];
    if (last?.outcome === outcome) last.path.push(...places.slice(index + 1, index + 2));
    else runs.push({ outcome, path: places.slice(index, index + 2) });
  }
  return runs;
}

function middleOf(path: readonly Position[]): Position | undefined {
  const [one, other] = [path[(path.length - 1) >> 1], path[path.length >> 1]];
  return (
    one && other && { latitude: (one.latitude + other.latitude) / 2, longitude: (one.longitude + other.longitude) / 2 }
  );
}

/** A cross on each blocking stretch, however short, and on each point that fails by itself. */
function blockerPins({ findings, places }: RouteAnswer, runs: readonly Run[]): Pin[] {
  const atPoints = findings.filter(({ outcome, fromIndex, toIndex }) => outcome === "fail" && fromIndex === toIndex);
  return [
    ...runs.flatMap(({ outcome, path }) => (outcome === "fail" && middleOf(path)) || []),
    ...atPoints.flatMap(({ fromIndex }) => places[fromIndex] ?? []),
  ].map((position) => ({ position, sign: "×", colour: OUTCOME_LOOKS.fail.line.colour }));
}

function stopPins({ from, via, to }: Journey): Pin[] {
  const signed = [
    ["A", from] as const,
    ...via.map((stop, index) => [String(index + 1), stop] as const),
    ["B", to] as const,
  ];
  return signed.flatMap(([sign, stop]) =>
    stop?.position ? [{ sign, position: stop.position, name: stop.name, colour: BASE.ink }] : [],
  );
}

/** The address names a stretch by its ends' places in the route. */
export const stretchKey = ({ fromIndex, toIndex }: { fromIndex: number; toIndex: number }): string =>
  `${fromIndex}-${toIndex}`;

/** With one stop, enough of its surroundings to pick the next. */
const SURROUNDINGS_DEGREES = 1;

function frameOf(positions: readonly Position[]): Bounds | null {
  const [only] = positions;
  if (!only || positions.length > 1) return boundsOf(positions);
  return boundsOf(
    [-SURROUNDINGS_DEGREES, SURROUNDINGS_DEGREES].map((by) => ({ ...only, latitude: only.latitude + by })),
  );
}

const WORST_FIRST: readonly Shown[] = ["fail", "unknown", "condition", "pass", "unchecked"];

interface Asked {
  readonly overview: Overview;
  readonly journey: Journey;
  readonly report: RouteView | null;
  readonly stretch: string | null;
}

export function routeScene(
  { overview, journey, report, stretch }: Asked,
  nameOf: (line: Shown | "shortest") => string,
): Scene {
  const stops = stopPins(journey);
  if (!report?.answer.found) {
    const frame = frameOf(stops.map(({ position }) => position)) ?? overview.bounds;
    return { overview, purpose: "route", frame, pins: stops };
  }

  const { answer, detour } = report;
  const runs = runsOf(answer);
  const lines = [
    ...WORST_FIRST.map((outcome) => ({
      label: nameOf(outcome),
      look: OUTCOME_LOOKS[outcome].line,
      paths: runs.filter((run) => run.outcome === outcome).map(({ path }) => path),
    })),
    { label: nameOf("shortest"), look: SHORTEST_WAY, paths: detour ? [detour.shortestPath] : [] },
  ].filter(({ paths }) => paths.length > 0);

  const chosen = answer.findings.find((finding) => stretchKey(finding) === stretch);
  const chosenPath = chosen ? answer.places.slice(chosen.fromIndex, chosen.toIndex + 1) : [];
  // A line from a point to itself shows as a disc.
  const highlight: Stroke = { paths: [[...chosenPath.slice(0, 1), ...chosenPath]], look: { ...HIGHLIGHT, weight: 28 } };
  return {
    overview,
    purpose: "route",
    frame: chosen ? boundsOf(chosenPath) : frameOf([...answer.places, ...(detour?.shortestPath ?? [])]),
    strokes: [...(chosen ? [highlight] : []), ...lines.toReversed()],
    pins: [...stops, ...blockerPins(answer, runs)],
    key: lines.length > 0 ? lines : undefined,
  };
}
