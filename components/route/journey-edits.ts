/** The changes that a planner makes to a journey, from the form, the map or the table. */
import type { Place } from "@/lib/retrieval/places";
import type { AvoidedSection, Journey, Stop } from "@/lib/retrieval/routes/journey";
import type { RouteView } from "@/lib/retrieval/routes/view";
import type { RoutePart } from "./route-part";

export type Edit = Partial<Journey>;

export interface Editing {
  readonly journey: Journey;
  readonly onChange: (edit: Edit) => void;
}

interface Identified {
  readonly id: string;
}

export const stopAt = ({ id, name, latitude, longitude }: Place): Stop => ({
  id,
  name,
  position: { latitude, longitude },
});

export const has = (list: readonly Identified[], { id }: Identified): boolean => list.some((item) => item.id === id);

export const without = <Item extends Identified>(list: readonly Item[], gone: readonly Identified[]): Item[] =>
  list.filter((item) => !has(gone, item));

export const joined = <Item extends Identified>(...lists: (readonly Item[])[]): Item[] => [
  ...new Map(lists.flat().map((item) => [item.id, item])).values(),
];

export const toggled = (list: readonly Stop[], stop: Stop): Stop[] =>
  has(list, stop) ? without(list, [stop]) : [...list, stop];

const orderedPoints = ({ from, via, to }: Journey): Stop[] => [from, ...via, to].filter((stop) => stop !== null);

/** Every point that the route must pass, once. */
export const pointsOf = (journey: Journey): Stop[] =>
  joined(
    orderedPoints(journey),
    journey.stops,
    journey.stabling,
    journey.changes.map(({ at }) => at),
  );

/** An edit of the ends or the via points. A point that goes loses its marks, or they would hold the route to it. */
export function rerouted(journey: Journey, edit: Pick<Edit, "from" | "via" | "to">): Edit {
  const kept = orderedPoints({ ...journey, ...edit });
  const gone = without(orderedPoints(journey), kept);
  return {
    ...edit,
    stops: without(journey.stops, gone),
    stabling: without(journey.stabling, gone),
    changes: journey.changes.filter(({ at }) => !has(gone, at)),
    avoidedPoints: without(journey.avoidedPoints, kept),
  };
}

export function stopOn({ points, places }: RouteView["answer"], index: number): Stop {
  const [id = "", place] = [points[index], places[index]];
  return { id, name: place?.name ?? id, position: place ?? null };
}

/** More would not fit into an address. */
const MOST_SECTIONS_AVOIDED = 150;

/** Null where the part cannot be avoided. */
export function avoiding(
  journey: Journey,
  answer: RouteView["answer"],
  { fromIndex, toIndex }: RoutePart,
): Edit | null {
  if (fromIndex === toIndex) {
    const point = stopOn(answer, fromIndex);
    return has(pointsOf(journey), point) ? null : { avoidedPoints: joined(journey.avoidedPoints, [point]) };
  }
  if (journey.avoidedSections.length + toIndex - fromIndex > MOST_SECTIONS_AVOIDED) return null;
  const sections = answer.sections.slice(fromIndex, toIndex).map(({ id }, offset) => ({
    id,
    from: stopOn(answer, fromIndex + offset),
    to: stopOn(answer, fromIndex + offset + 1),
  }));
  return { avoidedSections: joined(journey.avoidedSections, sections) };
}

export interface AvoidedStretch {
  readonly from: Stop;
  readonly to: Stop;
  readonly sections: readonly AvoidedSection[];
}

/** Sections that follow each other, whichever way each is stated, are one stretch. */
export function stretchesOf(sections: readonly AvoidedSection[]): AvoidedStretch[] {
  const stretches: AvoidedStretch[] = [];
  for (const section of sections) {
    const [last, ends] = [stretches.at(-1), [section.from, section.to]];
    const [from] = last ? without([last.from, last.to], ends) : [];
    const [to, apart] = last ? without(ends, [last.from, last.to]) : [];
    if (last && from && to && !apart)
      stretches[stretches.length - 1] = { from, to, sections: [...last.sections, section] };
    else stretches.push({ from: section.from, to: section.to, sections: [section] });
  }
  return stretches;
}
