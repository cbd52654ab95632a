/** A point's platforms and sidings, as far as they are in force. */
import type { Platform, PointTrack, Siding } from "./elements";
import type { PointDescription } from "./in-force";
import { membersInForce } from "./versions";

export const tracksInForce = ({ stated, dataset }: PointDescription): PointTrack[] =>
  membersInForce(stated.tracks, dataset.shownOn);

export const platformsInForce = (point: PointDescription): { track: PointTrack; platform: Platform }[] =>
  tracksInForce(point).flatMap((track) =>
    membersInForce(track.platforms, point.dataset.shownOn).map((platform) => ({ track, platform })),
  );

export const sidingsInForce = ({ stated, dataset }: PointDescription): Siding[] =>
  membersInForce(stated.sidings, dataset.shownOn);
