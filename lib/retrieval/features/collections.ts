import type { Position } from "../../network/elements";
import type { DatasetInForce } from "../../network/in-force";
import { Refusal, type RefusalCause } from "../../network/refusal";
import type { Snapshot } from "../../snapshot/register";
import { datasetsIn } from "../indicators/scope";
import { pointOnDate, sectionOnDate, type NetworkFeature } from "./as-on-date";
import { POINT_COLUMNS, SECTION_COLUMNS, type ColumnsSchema } from "./columns";
import type { Selection } from "./query";

/** Enough of a feature to select it. Its values are put into words only when its page is asked for. */
export interface Member {
  readonly id: string;
  readonly ends: readonly [Position, Position];
  readonly feature: () => NetworkFeature;
}

export interface Collection {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly columns: ColumnsSchema;
  readonly unknown: RefusalCause;
  readonly members: (snapshot: Snapshot, datasets: ReadonlySet<DatasetInForce>) => Member[];
}

export const COLLECTIONS: readonly Collection[] = [
  {
    id: "sections",
    title: "Sections of line",
    description: "Each is a straight line between its operational points, with the values of its tracks and tunnels.",
    columns: SECTION_COLUMNS,
    unknown: "unknown-section",
    members: (snapshot, datasets) =>
      snapshot.network.sections
        .filter(({ dataset }) => datasets.has(dataset))
        .map((section) => {
          const [start, end] = snapshot.network.endsOf(section);
          const feature = (): NetworkFeature => sectionOnDate(snapshot, section);
          return { id: section.id, ends: [start.position, end.position], feature };
        }),
  },
  {
    id: "points",
    title: "Operational points",
    description: "Each has the values of its tracks, platforms, sidings and tunnels.",
    columns: POINT_COLUMNS,
    unknown: "unknown-point",
    members: (snapshot, datasets) =>
      snapshot.network.points
        .filter(({ descriptions }) => descriptions.some(({ dataset }) => datasets.has(dataset)))
        .map((point) => ({
          id: point.id,
          ends: [point.position, point.position],
          feature: () => pointOnDate(snapshot, point),
        })),
  },
];

/** A state or a dataset that the register lacks is refused: an empty layer would read as "no railway here". */
export function membersOf(collection: Collection, snapshot: Snapshot, { state, dataset }: Selection): Member[] {
  const isNamed = ({ release }: DatasetInForce): boolean => !dataset || release.dataset === dataset;
  if (dataset && !snapshot.network.datasets.some(isNamed)) throw new Refusal("unknown-dataset", "dataset", dataset);
  return collection.members(snapshot, new Set(datasetsIn(snapshot, { state }).filter(isNamed)));
}
