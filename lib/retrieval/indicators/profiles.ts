/** What the indicators read in a block of values. Blocks repeat along a line, so each is read once. */
import type { Values } from "../../network/values";
import { TRACK_CLASSINGS } from "../map/track-classes";
import { INDICATORS, type ClassId, type Indicator, type IndicatorId } from "./catalogue";
import { classifierOf, oncePerEntries } from "./classifier";
import { GAP_CLASSES, type Source } from "./declaration";

/** The networks that a track belongs to. Null where it does not say. */
export interface Membership {
  readonly ten: string | null;
  readonly corridors: readonly string[] | null;
}

/** One track of a section, one platform edge, or a tunnel on one track. It holds on to no release. */
export interface Profile extends Membership {
  readonly classes: Readonly<Partial<Record<IndicatorId, ClassId>>>;
}

/** Equal results have equal keys. */
interface Keyed<Result> {
  readonly key: string;
  readonly result: Result;
}

function oncePerBlock<Result>(read: (values: Values) => Result): (values: Values) => Keyed<Result> {
  const [byBlock, byContent] = [new WeakMap<Values, Keyed<Result>>(), new Map<string, Keyed<Result>>()];
  return (values) => {
    const known = byBlock.get(values);
    if (known) return known;
    const result = read(values);
    const content = JSON.stringify(result);
    const keyed = byContent.get(content) ?? { key: String(byContent.size), result };
    byContent.set(content, keyed);
    byBlock.set(values, keyed);
    return keyed;
  };
}

function readerOf(source: Source): (values: Values) => Keyed<Profile["classes"]> {
  const own = INDICATORS.flatMap(({ id, by }) =>
    "source" in by && by.source === source ? [{ id, classOf: classifierOf(by) }] : [],
  );
  return oncePerBlock((values) => Object.fromEntries(own.map(({ id, classOf }) => [id, classOf(values)])));
}

const READERS: Readonly<Record<Source, ReturnType<typeof readerOf>>> = {
  infrastructure: readerOf("infrastructure"),
  energy: readerOf("energy"),
  controlCommand: readerOf("controlCommand"),
  local: readerOf("local"),
  platform: readerOf("platform"),
  tunnel: readerOf("tunnel"),
};

export const membershipOf = oncePerBlock(
  oncePerEntries([...TRACK_CLASSINGS.ten.keys, "freightCorridor"], (track): Membership => {
    const corridors = track.labels("freightCorridor");
    const stated = corridors.length > 0 || track.state("freightCorridor") === "not-applicable";
    return { ten: TRACK_CLASSINGS.ten.read(track)?.class ?? null, corridors: stated ? corridors : null };
  }),
);

export interface KeyedProfile extends Profile {
  readonly key: string;
}

/** Gives one object for all equal profiles. */
export class Profiles {
  private readonly known = new Map<string, KeyedProfile>();

  /** `track` holds the TEN class and the corridors of the track that the part is, or lies on. */
  of(track: Values, blocks: readonly (readonly [Source, Values])[]): KeyedProfile {
    const membership = membershipOf(track);
    let content = membership.key;
    for (const [source, values] of blocks) content += source + READERS[source](values).key;
    let profile = this.known.get(content);
    if (!profile) {
      const classes = blocks.flatMap(([source, values]) => Object.entries(READERS[source](values).result));
      profile = { ...membership.result, classes: Object.fromEntries(classes), key: String(this.known.size) };
      this.known.set(content, profile);
    }
    return profile;
  }
}

/** One part is enough for a "yes". A "no" needs every part to say so. */
const PRECEDENCE = new Map(
  INDICATORS.map(({ id, yes, open = [], no }) => [id, [...yes, ...open, ...GAP_CLASSES, ...no]]),
);

/** The class of a section by its tracks, or of a tunnel by its parts. */
export function classOfWhole({ id, by }: Indicator, parts: readonly Profile[]): ClassId {
  if ("trackCount" in by) return by.trackCount(parts.length) ?? "no-data";
  if (parts.length < 2) return parts[0]?.classes[id] ?? "no-data";
  const classes = parts.map((part) => part.classes[id]);
  if (by.mixed && by.mixed.among.filter((one) => classes.includes(one)).length > 1) return by.mixed.gives;
  return PRECEDENCE.get(id)?.find((one) => classes.includes(one)) ?? "no-data";
}
