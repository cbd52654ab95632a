/** What each state says of a border point, and where the two accounts disagree. */
import { operationalPointTypes } from "../../catalogue/lists/general";
import type { Position } from "../../network/elements";
import { groupBy } from "../../network/group-by";
import type { PointDescription, PointInForce } from "../../network/in-force";
import { foldName } from "../../snapshot/place-index";
import { metresBetween } from "../../validation/distance";
import type { Side, Transition } from "../interfaces/transitions";

/** One state's account of a point, with the tracks of its sections that end there. */
export interface Account extends Side {
  readonly description: PointDescription;
  readonly state: string;
  readonly sections: number;
}

export function accountsOf({ descriptions, sections }: PointInForce): Account[] {
  return Array.from(
    groupBy(descriptions, ({ dataset }) => dataset.release.state),
    ([state, [description]]) => {
      const own = sections.filter(({ dataset }) => dataset.release.state === state);
      const tracks = own.flatMap((section) => (section.link ? [] : section.tracks));
      return { state, description, dataset: description.dataset, sections: own.length, tracks };
    },
  );
}

export interface BorderSide {
  readonly state: string;
  readonly dataset: string;
  readonly point: string;
  readonly name: string;
  readonly position: Position;
  readonly sections: number;
}

export const sideOf = ({ state, sections, description: { dataset, stated } }: Account): BorderSide => ({
  state,
  dataset: dataset.release.dataset,
  point: stated.id,
  name: stated.name,
  position: stated.position,
  sections,
});

export type Disagreement =
  | { readonly on: "position"; readonly metres: number }
  | { readonly on: "name" }
  | { readonly on: "type" | "gauge"; readonly here: string; readonly there: string }
  | { readonly on: "sections" | "validity"; readonly state: string };

/** As for two entries within one dataset. */
export const SAME_PLACE_METRES = 100;

const typeOf = ({ description: { stated } }: Account): string =>
  operationalPointTypes.byCode(stated.type.code)?.label ?? stated.type.label ?? stated.type.code;

/** A line has one track gauge where it crosses, so gauges with none in common are a disagreement as well as a change. */
export function disagreementsOf(here: Account, there: Account, transitions: readonly Transition[]): Disagreement[] {
  const [ours, theirs] = [here.description.stated, there.description.stated];
  const metres = Math.round(metresBetween(ours.position, theirs.position));
  const gauge = transitions.find(({ subject, kind }) => subject === "trackGauge" && kind === "change");
  const found: Disagreement[] = [];
  if (metres > SAME_PLACE_METRES) found.push({ on: "position", metres });
  if (gauge) found.push({ on: "gauge", here: gauge.here.labels.join(", "), there: gauge.there.labels.join(", ") });
  if (typeOf(here) !== typeOf(there)) found.push({ on: "type", here: typeOf(here), there: typeOf(there) });
  for (const { state, sections, description } of [here, there]) {
    if (sections === 0) found.push({ on: "sections", state });
    if (description.outdated) found.push({ on: "validity", state });
  }
  if (foldName(ours.name) !== foldName(theirs.name)) found.push({ on: "name" });
  return found;
}
