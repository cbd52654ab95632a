import type { ChangedElement, Status } from "../../comparison/changes";
import type { Comparison } from "../../comparison/compare";
import type { Content } from "../../network/content";
import type { MacroElement, Position } from "../../network/elements";
import { placeIn } from "../../network/states";
import type { Bounds } from "../../snapshot/network";
import { boundsOf } from "../map/bounds";
import { toSteps, toWorld } from "../map/payloads";

/** What the map of changes draws. Each place is sent once, and named by its index. */
export interface ChangeDrawing {
  /** As steps, like the main map's. */
  readonly places: readonly number[];
  /** Only the places that a change touches have a name. */
  readonly names: Readonly<Record<number, string>>;
  /** The ends of every section that is there afterwards, two by two. */
  readonly network: readonly number[];
  /** A point has the same place twice. The gravest come last, to lie on top. */
  readonly marks: readonly (readonly [status: Status, from: number, to: number])[];
  readonly frame: Bounds | null;
  /** How many changed elements have no plausible position. */
  readonly undrawn: number;
}

function drawnPosition(state: string, position: Position): Position | undefined {
  const placement = placeIn(state, position);
  if (placement === "swapped") return { latitude: position.longitude, longitude: position.latitude };
  return placement === "outside" ? undefined : position;
}

export function changeDrawing(
  { before, after }: Comparison,
  changed: readonly ChangedElement[],
  state: string,
): ChangeDrawing {
  const places: (Position & { readonly name: string })[] = [];
  const indexes = new Map<string, number>();
  const learn = ({ points }: Content): void => {
    for (const [id, [point]] of points) {
      const position = point && !indexes.has(id) && drawnPosition(state, point.position);
      if (position) indexes.set(id, places.push({ ...position, name: point.name || id }) - 1);
    }
  };
  [after, before].forEach(learn);

  const endsOf = (element: MacroElement): [from: number, to: number][] => {
    const ids = element.kind === "point" ? [element.id, element.id] : [element.start, element.end];
    const [from, to] = ids.map((id) => indexes.get(id));
    return from === undefined || to === undefined ? [] : [[from, to]];
  };
  const marks = changed
    .flatMap(({ status, element }) => endsOf(element).map(([from, to]) => [status, from, to] as const))
    .reverse();
  const touched = [...new Set(marks.flatMap(([, from, to]) => [from, to]))];
  return {
    places: toSteps(places.map(toWorld)),
    names: Object.fromEntries(touched.map((index) => [index, places[index]?.name ?? ""])),
    network: [...after.sections.values()].flatMap(([section]) => (section ? endsOf(section).flat() : [])),
    marks,
    frame: boundsOf(touched.flatMap((index) => places[index] ?? [])),
    undrawn: changed.length - marks.length,
  };
}
