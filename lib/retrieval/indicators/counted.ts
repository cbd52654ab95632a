/** The sections, platform edges and tunnels of a dataset, as the indicators count them. */
import { blockValues, type TrackBlocks } from "../../network/blocks";
import { groupBy } from "../../network/group-by";
import type { DatasetInForce, PointDescription, SectionInForce } from "../../network/in-force";
import type { IsoDate } from "../../network/validity";
import type { Values } from "../../network/values";
import { membersInForce, membersOutdated, tracksShown } from "../../network/versions";
import { Profiles, type KeyedProfile, type Profile } from "./profiles";

/** One element, or several that no indicator and no scope can tell apart. */
export interface Counted {
  readonly kind: "section" | "platform" | "tunnel";
  readonly manager: string;
  readonly parts: readonly Profile[];
  readonly count: number;
  /** Of line. Zero for platforms and tunnels. */
  readonly metres: number;
}

export interface CountedElement extends Counted {
  readonly parts: readonly KeyedProfile[];
  /** For each part, what it states. */
  readonly values: readonly (TrackBlocks<Values> | Values)[];
  /** Of a tunnel, the first of its places. */
  readonly place: SectionInForce | PointDescription;
  /** A platform's or a tunnel's id, and the id of the track that a platform lies on. */
  readonly id?: string | null;
  readonly track?: string | null;
}

function* inSection(place: SectionInForce, profiles: Profiles): Generator<CountedElement> {
  const { manager } = place.stated;
  const values = place.tracks.map((track) => track.values);
  const parts = values.map(({ infrastructure, energy, controlCommand }) =>
    profiles.of(infrastructure, [
      ["infrastructure", infrastructure],
      ["energy", energy],
      ["controlCommand", controlCommand],
    ]),
  );
  if (!place.link) yield { kind: "section", metres: place.lengthMetres, parts, values, manager, place, count: 1 };
  for (const track of place.tracks)
    for (const { id, values: own } of track.tunnels) {
      const part = profiles.of(track.values.infrastructure, [["tunnel", own]]);
      yield { kind: "tunnel", metres: 0, parts: [part], values: [own], manager, place, count: 1, id };
    }
}

function* inPoint(place: PointDescription, date: IsoDate, profiles: Profiles): Generator<CountedElement> {
  for (const track of [...tracksShown(place.stated.tracks, date), ...membersInForce(place.stated.sidings, date)]) {
    const platforms = "platforms" in track ? track.platforms : [];
    if (platforms.length + track.tunnels.length === 0) continue;
    const tunnels: readonly (typeof track.tunnels)[number][] = track.tunnels;
    const members = [
      ...membersInForce(platforms, date),
      ...membersInForce(tunnels, date),
      ...membersOutdated(tunnels, date),
    ];
    for (const member of members) {
      const kind = member.kind === "platform" ? "platform" : "tunnel";
      const own = blockValues(member.kind, member.statements);
      const parts = [profiles.of(blockValues(track.kind, track.statements), [[kind, own]])];
      yield {
        kind,
        metres: 0,
        parts,
        values: [own],
        manager: member.manager,
        place,
        count: 1,
        id: member.id,
        track: track.id,
      };
    }
  }
}

/** A tunnel is repeated under each track and section that it covers. Without an id, each entry stands alone. */
function joinTunnels(entries: readonly CountedElement[]): CountedElement[] {
  return Array.from(groupBy(entries, (entry) => entry.id || entry).values(), (own) => ({
    ...own[0],
    parts: own.flatMap(({ parts }) => parts),
    values: own.flatMap(({ values }) => values),
  }));
}

/** `askedDate` is any of the dates that the dataset was made for: they all have the same elements. */
function countElements(dataset: DatasetInForce, askedDate: IsoDate): CountedElement[] {
  const [date, profiles] = [dataset.lapsedAfter ?? askedDate, new Profiles()];
  const all = [
    ...dataset.sections.flatMap((section) => [...inSection(section, profiles)]),
    ...dataset.points.flatMap((point) => [...inPoint(point, date, profiles)]),
  ];
  return [...all.filter(({ kind }) => kind !== "tunnel"), ...joinTunnels(all.filter(({ kind }) => kind === "tunnel"))];
}

/** A section on its own, without its tunnels. A link does not count. */
export const countSection = (section: SectionInForce): CountedElement[] =>
  [...inSection(section, new Profiles())].filter(({ kind }) => kind === "section");

const ELEMENTS = new WeakMap<DatasetInForce, readonly CountedElement[]>();

/** For the lists behind a figure. The figures themselves need only the digest, which is far smaller. */
export function elementsOf(dataset: DatasetInForce, date: IsoDate): readonly CountedElement[] {
  const elements = ELEMENTS.get(dataset) ?? countElements(dataset, date);
  ELEMENTS.set(dataset, elements);
  return elements;
}

/** All that the indicators need of a dataset, for any scope, in a few hundred rows. */
export type Digest = readonly Counted[];

const DIGESTS = new WeakMap<DatasetInForce, Digest>();

export function digestOf(dataset: DatasetInForce, date: IsoDate): Digest {
  const known = DIGESTS.get(dataset);
  if (known) return known;
  const alike = groupBy(
    countElements(dataset, date),
    ({ kind, parts, manager }) => `${kind} ${parts.map(({ key }) => key).join()} ${manager}`,
  );
  const digest = Array.from(alike.values(), (own): Counted => {
    const [{ kind, manager, parts }] = own;
    return { kind, manager, parts, count: own.length, metres: own.reduce((sum, { metres }) => sum + metres, 0) };
  });
  DIGESTS.set(dataset, digest);
  return digest;
}
