/** How a journey and its route are drawn on the map. */
import { BASE, HIGHLIGHT } from "@/components/map/looks";
import type { Pin, Scene, Stroke } from "@/components/map/scene";
import { toneOf, type Tone } from "@/lib/formats/report/tones";
import type { Position } from "@/lib/network/elements";
import { boundsOf } from "@/lib/retrieval/map/bounds";
import type { Journey, Stop } from "@/lib/retrieval/routes/journey";
import type { RouteOption, RouteView } from "@/lib/retrieval/routes/view";
import type { Bounds } from "@/lib/snapshot/network";
import { has } from "./journey-edits";
import { ALTERNATIVE, OUTCOME_LOOKS, REVERSAL_COLOUR, SHORTEST_WAY, WORST_FIRST } from "./outcome-looks";
import type { RoutePart } from "./route-part";

export interface SceneWords {
  readonly line: (line: Tone | "shortest" | "alternative" | "avoided") => string;
  readonly sign: (mark: "stabling" | "change" | "reversal") => string;
  readonly route: (number: number) => string;
}

interface Run {
  readonly outcome: Tone;
  readonly path: Position[];
}

const AVOIDED = { colour: "#55626f", weight: 7, dash: [0.3, 0.6] };
const MOST_VIAS_PINNED = 9;

function runsOf({ sections, places }: RouteView["answer"]): Run[] {
  const runs: Run[] = [];
  for (const [index, section] of sections.entries()) {
    const [outcome, last] = [toneOf(section.outcome), runs.at(-1)];
    if (last?.outcome === outcome) last.path.push(...places.slice(index + 1, index + 2));
    else runs.push({ outcome, path: places.slice(index, index + 2) });
  }
  return runs;
}

function middleOf(path: readonly Position[]): Position[] {
  const [one, other] = [path[(path.length - 1) >> 1], path[path.length >> 1]];
  if (!one || !other) return [];
  return [{ latitude: (one.latitude + other.latitude) / 2, longitude: (one.longitude + other.longitude) / 2 }];
}

const pinsAt = (positions: readonly Position[], sign: string, colour: string): Pin[] =>
  positions.map((position) => ({ position, sign, colour }));

const positionsOf = (stops: readonly Stop[]): Position[] => stops.flatMap(({ position }) => position ?? []);

function journeyPins({ from, via, to, stabling, changes, avoidedPoints }: Journey, words: SceneWords): Pin[] {
  const pinned = via.length > MOST_VIAS_PINNED ? [] : via;
  const ordered = [from, ...pinned, to].filter((stop) => stop !== null);
  const signed = [
    ["A", from] as const,
    ...pinned.map((stop, index) => [String(index + 1), stop] as const),
    ["B", to] as const,
    ...changes.flatMap(({ at }) => (has(ordered, at) ? [] : [[words.sign("change"), at] as const])),
    ...stabling.flatMap((stop) => (has(ordered, stop) ? [] : [[words.sign("stabling"), stop] as const])),
  ];
  return [
    ...signed.flatMap(([sign, stop]) =>
      stop?.position ? [{ sign, position: stop.position, name: stop.name, colour: BASE.ink }] : [],
    ),
    ...pinsAt(positionsOf(avoidedPoints), "–", AVOIDED.colour),
  ];
}

/** An alternative's sign stands in the middle of the way that it has to itself. */
function optionPins(options: readonly RouteOption[], words: SceneWords): Pin[] {
  return options.flatMap((option, index) => {
    const shared = new Set(options.flatMap((other) => (other === option ? [] : other.points)));
    const own = option.path.filter((_, at) => !shared.has(option.points[at] ?? ""));
    const middle = own.slice(own.length >> 1).slice(0, 1);
    return option.current ? [] : pinsAt(middle, words.route(index + 1), ALTERNATIVE.colour);
  });
}

/** A cross on each blocking stretch, however short, and on each point that fails by itself. */
function routePins(
  { answer: { places, reversals }, strip, options }: RouteView,
  runs: readonly Run[],
  words: SceneWords,
): Pin[] {
  const stretches = runs.flatMap(({ outcome, path }) => (outcome === "fail" ? middleOf(path) : []));
  const points = places.filter((_, index) => strip.points[index]?.finding?.outcome === "fail");
  const turns = reversals.flatMap(({ index }) => places[index] ?? []);
  return [
    ...optionPins(options, words),
    ...pinsAt(stretches, "×", OUTCOME_LOOKS.fail.line.colour),
    // The sign of an end or a stop would cover it.
    ...pinsAt(points, "×", OUTCOME_LOOKS.fail.line.colour).map((pin) => ({ ...pin, beside: true })),
    ...pinsAt(turns, words.sign("reversal"), REVERSAL_COLOUR).map((pin) => ({ ...pin, beside: true })),
  ];
}

/** With one stop, enough of its surroundings to pick the next. */
const SURROUNDINGS_DEGREES = 1;

function frameOf(positions: readonly Position[]): Bounds | null {
  const [only] = positions;
  if (!only || positions.length > 1) return boundsOf(positions);
  return boundsOf(
    [-SURROUNDINGS_DEGREES, SURROUNDINGS_DEGREES].map((by) => ({ ...only, latitude: only.latitude + by })),
  );
}

export function routeDrawing(
  journey: Journey,
  view: RouteView | null,
  chosen: RoutePart | null,
  words: SceneWords,
): Pick<Scene, "frame" | "strokes" | "pins" | "key"> {
  const [pins, runs] = [journeyPins(journey, words), view ? runsOf(view.answer) : []];
  const { detour = null, options = [], answer: { places = [] } = {} } = view ?? {};
  const lines = [
    ...WORST_FIRST.map((outcome) => ({
      label: words.line(outcome),
      look: OUTCOME_LOOKS[outcome].line,
      paths: runs.filter((run) => run.outcome === outcome).map(({ path }) => path),
    })),
    { label: words.line("shortest"), look: SHORTEST_WAY, paths: detour ? [detour.shortestPath] : [] },
    {
      label: words.line("avoided"),
      look: AVOIDED,
      paths: journey.avoidedSections.map(({ from, to }) => positionsOf([from, to])),
    },
    {
      label: words.line("alternative"),
      look: ALTERNATIVE,
      paths: options.filter(({ current }) => !current).map(({ path }) => path),
    },
  ].filter(({ paths }) => paths.length > 0);

  const chosenPath = chosen ? places.slice(chosen.fromIndex, chosen.toIndex + 1) : [];
  // A line from a point to itself shows as a disc.
  const highlight: Stroke = { paths: [[...chosenPath.slice(0, 1), ...chosenPath]], look: { ...HIGHLIGHT, weight: 28 } };
  const everything = [...pins.map(({ position }) => position), ...lines.flatMap(({ paths }) => paths.flat())];
  return {
    frame: chosen ? boundsOf(chosenPath) : frameOf(everything),
    strokes: [...(chosen ? [highlight] : []), ...lines.toReversed()],
    pins: view ? [...pins, ...routePins(view, runs, words)] : pins,
    key: lines.map(({ label, look }) => ({ label, look })),
  };
}
