import type { PointInForce } from "../../network/in-force";
import type { PublishedPoint } from "../../network/published";
import type { Snapshot } from "../../snapshot/register";
import { describe, indexOf, type Description } from "./description";
import { neighboursAt, type Neighbour } from "./neighbours";
import { versionsBeside, type Lookup, type OtherVersion } from "./other-dates";

export interface PointView {
  readonly point: PointInForce;
  /** A border point has one from each side. */
  readonly descriptions: readonly Description<PublishedPoint>[];
  readonly neighbours: readonly Neighbour[];
  readonly otherVersions: readonly OtherVersion[];
}

export async function lookUpPoint(snapshot: Snapshot, id: string): Promise<Lookup<PointView>> {
  const point = snapshot.network.point(id);
  const shown = point?.descriptions.map(({ stated }) => stated);
  const versions = snapshot.releases.flatMap((index) =>
    versionsBeside(snapshot, index, index.points.get(id) ?? [], shown),
  );
  if (!point) {
    const stated = versions.at(-1)?.element;
    return stated?.kind === "point" ? { status: "not-valid", name: stated.name, versions } : { status: "unknown" };
  }
  const descriptions = await Promise.all(
    point.descriptions.map(({ dataset, stated }) =>
      describe(snapshot, dataset, stated, indexOf(snapshot, dataset).points.get(id) ?? [stated]),
    ),
  );
  const otherVersions = [...versions, ...descriptions.flatMap(({ leftOut }) => leftOut)];
  return { status: "found", found: { point, descriptions, neighbours: neighboursAt(snapshot, point), otherVersions } };
}
