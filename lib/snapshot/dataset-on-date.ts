import { setImmediate } from "node:timers/promises";
import { blockValues, trackValues } from "../network/blocks";
import type { PointTunnel, SectionTunnel } from "../network/elements";
import type {
  DatasetInForce,
  PointDescription,
  SectionInForce,
  TrackInForce,
  TunnelInForce,
} from "../network/in-force";
import type { PublishedPoint, PublishedTrack } from "../network/published";
import { isLink, lengthMetres, runningDirection } from "../network/sections";
import { inForce, isValidOn, nearestInTime, type IsoDate } from "../network/validity";
import { membersOutdated, membersInForce, tracksShown } from "../network/versions";
import type { ReleaseIndex } from "./release-index";
import { wholeTunnelLengths } from "./tunnel-lengths";

const ELEMENTS_PER_TURN = 500;

const NO_TUNNELS: readonly TunnelInForce[] = [];

/** Masks a release by a date. */
export async function datasetOnDate(index: ReleaseIndex, askedDate: IsoDate): Promise<DatasetInForce> {
  const lapsedAfter = index.calendar.lapsedAfter(askedDate);
  const date = lapsedAfter ?? askedDate;
  const sections: SectionInForce[] = [];
  const points: PointDescription[] = [];
  const dataset: DatasetInForce = { release: index.release, lapsedAfter, shownOn: date, sections, points };
  const mask = new Mask(date, wholeTunnelLengths(index));
  const outdatedEnds = new Set<string>();

  for (const [id, versions] of index.sections) {
    const current = inForce(versions, date);
    const [stated] = current;
    if (!stated) continue;
    const outdated = [stated.start, stated.end].filter(
      (end) => inForce(index.points.get(end) ?? [], date).length === 0,
    );
    for (const end of outdated) outdatedEnds.add(end);
    const tracks = current.flatMap((version) => tracksShown(version.tracks, date)).map((track) => mask.track(track));
    sections.push({
      id,
      dataset,
      stated,
      lengthMetres: lengthMetres(stated),
      link: isLink(stated),
      tracks,
      hasOutdatedEnd: outdated.length > 0,
    });
    if (sections.length % ELEMENTS_PER_TURN === 0) await setImmediate();
  }

  for (const [id, versions] of index.points) {
    const outdated = outdatedEnds.has(id);
    for (const stated of outdated ? nearestInTime(versions, date) : inForce(versions, date)) {
      points.push({ dataset, stated, outdated, tracks: mask.pointTracks(stated) });
      if (points.length % ELEMENTS_PER_TURN === 0) await setImmediate();
    }
  }
  return dataset;
}

class Mask {
  constructor(
    private readonly date: IsoDate,
    private readonly tunnelLengths: ReadonlyMap<string | null, number>,
  ) {}

  track(track: PublishedTrack): TrackInForce {
    return {
      id: track.id,
      direction: runningDirection(track),
      values: trackValues(track.blocks),
      tunnels: this.tunnels(track.tunnels),
      outdated: !isValidOn(track.validity, this.date),
    };
  }

  pointTracks(point: PublishedPoint): PointDescription["tracks"] {
    return tracksShown(point.tracks, this.date).map((track) => ({
      id: track.id,
      values: blockValues(track.kind, track.statements),
      tunnels: this.tunnels(track.tunnels),
    }));
  }

  /** A tunnel is there whatever the dates of its description, so a check must still hear of it. */
  private tunnels(tunnels: readonly (SectionTunnel | PointTunnel)[]): readonly TunnelInForce[] {
    if (tunnels.length === 0) return NO_TUNNELS;
    return [...membersInForce(tunnels, this.date), ...membersOutdated(tunnels, this.date)].map((tunnel) => ({
      id: tunnel.id,
      values: blockValues(tunnel.kind, tunnel.statements),
      wholeLengthMetres: this.tunnelLengths.get(tunnel.id) ?? null,
      outdated: !isValidOn(tunnel.validity, this.date),
    }));
  }
}
