import { words } from "../../language/words";
import type { Position } from "../../network/elements";
import type { PointDescription, SectionInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import { endsOf } from "../elements/neighbours";

/** The section or the point whose page shows an element. */
export interface Place {
  readonly kind: "section" | "point";
  readonly id: string;
  readonly name: string;
  readonly state: string;
}

export function placeOf(snapshot: Snapshot, place: SectionInForce | PointDescription): Place {
  const { state } = place.dataset.release;
  if (!("link" in place))
    return { kind: "point", id: place.stated.id, name: place.stated.name || place.stated.id, state };
  const [start, end] = endsOf(snapshot, place);
  const name = words("indicators.sectionName", { start: start.name, end: end.name, line: place.stated.line });
  return { kind: "section", id: place.id, name, state };
}

/** A section's two ends, or a point's position twice. */
export function endsOnMap({ network }: Snapshot, place: SectionInForce | PointDescription): [Position, Position] {
  const { stated } = place;
  const at = (id: string): Position => network.pointAt(network.nodeOf(id)).position;
  return stated.kind === "section" ? [at(stated.start), at(stated.end)] : [at(stated.id), at(stated.id)];
}
