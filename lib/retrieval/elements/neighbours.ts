import { compareNames } from "../../language/local";
import type { DatasetInForce, PointInForce, SectionInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import { pointsOf } from "./description";

/** One end of a section, by the name and the kilometre that the section's own dataset gives it. */
export interface SectionEnd {
  readonly id: string;
  readonly name: string;
  readonly kilometre: number | null;
  readonly outdated: boolean;
}

export interface Neighbour {
  readonly section: SectionInForce;
  readonly farEnd: SectionEnd;
}

function endAt(snapshot: Snapshot, dataset: DatasetInForce, line: string, id: string): SectionEnd {
  const point = pointsOf(snapshot, dataset)(id);
  const descriptions = snapshot.network.point(id)?.descriptions ?? [];
  return {
    id,
    name: point?.name || id,
    kilometre: point?.railwayLocations.find((place) => place.line === line)?.kilometre ?? null,
    outdated: descriptions.some((description) => description.dataset === dataset && description.outdated),
  };
}

export function endsOf(snapshot: Snapshot, { dataset, stated }: SectionInForce): [start: SectionEnd, end: SectionEnd] {
  return [endAt(snapshot, dataset, stated.line, stated.start), endAt(snapshot, dataset, stated.line, stated.end)];
}

export function neighboursAt(snapshot: Snapshot, point: PointInForce): Neighbour[] {
  return point.sections
    .map((section) => {
      const [start, end] = endsOf(snapshot, section);
      return { section, farEnd: start.id === point.id ? end : start };
    })
    .sort((a, b) => compareNames(a.section.stated.line, b.section.stated.line));
}
