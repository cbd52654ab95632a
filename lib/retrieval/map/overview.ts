import type { PointInForce } from "../../network/in-force";
import { placeIn } from "../../network/states";
import type { IsoDate } from "../../network/validity";
import type { Bounds } from "../../snapshot/network";
import type { Snapshot } from "../../snapshot/register";
import { citationOf, type Citation } from "../citation";
import { boundsOf } from "./bounds";
import { marksOf } from "./geometry";
import { MARK } from "./payloads";

/** What a page tells the map, which then asks for each payload at exactly this edition and date. */
export interface Overview extends Citation {
  readonly fingerprint: string;
  /** Null where nothing is in force. */
  readonly bounds: Bounds | null;
  readonly states: number;
  readonly points: number;
  /** Without links. */
  readonly lineMetres: number;
  readonly lapsed: readonly { readonly dataset: string; readonly state: string; readonly after: IsoDate }[];
  /** Kept with outdated tracks or ends, in datasets that have not lapsed. */
  readonly outdatedSections: number;
}

/** One point with a wrong position must not make the map open on half the world. */
export function boundsOfPoints(points: readonly PointInForce[]): Bounds | null {
  const plausible = points.filter(({ state, position }) => placeIn(state, position) !== "outside");
  return boundsOf((plausible.length > 0 ? plausible : points).map(({ position }) => position));
}

export function overviewOf(snapshot: Snapshot): Overview {
  const { datasets, points, sections } = snapshot.network;
  const outdated = (marks: number): boolean =>
    !(marks & MARK.lapsed) && Boolean(marks & (MARK.outdatedTracks | MARK.outdatedEnd));
  return {
    ...citationOf(snapshot),
    fingerprint: snapshot.fingerprint,
    bounds: boundsOfPoints(points),
    states: new Set(datasets.filter((dataset) => dataset.points.length > 0).map(({ release }) => release.state)).size,
    points: points.length,
    lineMetres: sections.reduce((sum, { link, lengthMetres }) => sum + (link ? 0 : lengthMetres), 0),
    lapsed: datasets.flatMap(({ release: { dataset, state }, lapsedAfter }) =>
      lapsedAfter ? [{ dataset, state, after: lapsedAfter }] : [],
    ),
    outdatedSections: sections.map(marksOf).filter(outdated).length,
  };
}
