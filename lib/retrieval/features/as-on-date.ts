/** Points and sections as features, with only those versions of their parts that count on the snapshot's date. */
import type { Feature, Geometry } from "geojson";
import { pointFeature, sectionFeature } from "../../formats/geojson/features";
import type { PointTunnel, SectionTunnel } from "../../network/elements";
import type { DatasetInForce, PointDescription, PointInForce, SectionInForce } from "../../network/in-force";
import { inForce, type IsoDate } from "../../network/validity";
import { membersInForce, membersOutdated, tracksShown } from "../../network/versions";
import type { Snapshot } from "../../snapshot/register";
import { inColumns, POINT_COLUMNS, SECTION_COLUMNS } from "./columns";

export type NetworkFeature = Feature<Geometry | null>;

const dayOf = ({ lapsedAfter }: DatasetInForce, { date }: Snapshot): IsoDate => lapsedAfter ?? date;
const distinct = (texts: readonly string[]): string => [...new Set(texts)].join("; ");

/** A tunnel is there whatever the dates of its description. */
const tunnelsOn = <Tunnel extends SectionTunnel | PointTunnel>(tunnels: readonly Tunnel[], day: IsoDate): Tunnel[] => [
  ...membersInForce(tunnels, day),
  ...membersOutdated(tunnels, day),
];

export function sectionOnDate(snapshot: Snapshot, section: SectionInForce): NetworkFeature {
  const { release, lapsedAfter } = section.dataset;
  const [day, [start, end]] = [dayOf(section.dataset, snapshot), snapshot.network.endsOf(section)];
  const index = snapshot.releases.find((one) => one.release.dataset === release.dataset);
  const tracks = inForce(index?.sections.get(section.id) ?? [section.stated], day)
    .flatMap((version) => tracksShown(version.tracks, day))
    .map((track) => ({ ...track, tunnels: tunnelsOn(track.tunnels, day) }));
  const feature = sectionFeature(release.dataset, { ...section.stated, tracks }, start.position, end.position);
  const properties = inColumns(SECTION_COLUMNS, {
    ...feature.properties,
    name: `${start.name || start.id} – ${end.name || end.id}`,
    state: release.state,
    outdated:
      lapsedAfter !== null ||
      section.tracks.some(({ outdated, tunnels }) => outdated || tunnels.some((tunnel) => tunnel.outdated)),
  });
  return { ...feature, properties };
}

function partsOf(
  snapshot: Snapshot,
  { dataset, stated }: PointDescription,
): Pick<PointDescription["stated"], "tracks" | "sidings" | "railwayLocations"> {
  const day = dayOf(dataset, snapshot);
  return {
    railwayLocations: stated.railwayLocations,
    tracks: tracksShown(stated.tracks, day).map((track) => ({
      ...track,
      tunnels: tunnelsOn(track.tunnels, day),
      platforms: membersInForce(track.platforms, day),
    })),
    sidings: membersInForce(stated.sidings, day).map((siding) => ({
      ...siding,
      tunnels: membersInForce(siding.tunnels, day),
    })),
  };
}

/** A border point is one feature, with the tracks and sidings of all its descriptions. */
export function pointOnDate(snapshot: Snapshot, { descriptions, position }: PointInForce): NetworkFeature {
  const parts = descriptions.map((description) => partsOf(snapshot, description));
  const releases = descriptions.map(({ dataset }) => dataset.release);
  const joined = {
    ...descriptions[0].stated,
    railwayLocations: parts.flatMap(({ railwayLocations }) => railwayLocations),
    tracks: parts.flatMap(({ tracks }) => tracks),
    sidings: parts.flatMap(({ sidings }) => sidings),
  };
  const feature = pointFeature(distinct(releases.map(({ dataset }) => dataset)), joined, position);
  const properties = inColumns(POINT_COLUMNS, {
    ...feature.properties,
    state: distinct(releases.map(({ state }) => state)),
    outdated: descriptions.some(({ outdated, dataset }) => outdated || dataset.lapsedAfter !== null),
  });
  return { ...feature, properties };
}
