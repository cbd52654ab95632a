import type { Parameter } from "../../catalogue/catalogue";
import { fedBy } from "../../editing/fields";
import type { Entry } from "../../network/entries";
import type { TrackInForce } from "../../network/in-force";
import { saidBy, technicalParameters, type Said } from "./characteristics";
import { meaningOn, needsTable1, ownEntries, plainValues, table1Entries } from "./meanings";
import type { Side } from "./transitions";

/** Most telling first. */
const LIKENESSES = ["differs", "cannot-be-compared", "same", "not-applicable"] as const;

export type Likeness = (typeof LIKENESSES)[number];

export interface SideValue {
  readonly said: readonly Said[];
  /** For programs: list values by their labels, and figures without units. */
  readonly tracks: readonly { readonly id: string; readonly values: readonly string[] }[];
}

export interface ComparedRow {
  readonly parameter: Parameter;
  /** Its XML ID where a track states it so, or else its Table 1 number. */
  readonly id: string;
  readonly here: SideValue;
  /** One for each neighbour. */
  readonly there: readonly (SideValue & { readonly likeness: Likeness })[];
  /** The most telling of theirs. */
  readonly likeness: Likeness;
}

const TRACK_PARAMETERS = technicalParameters("section-track");

/** The same value on both sides is proven only by every track of both. */
function likenessOf(here: readonly (string | undefined)[], there: readonly (string | undefined)[]): Likeness {
  const known = (side: typeof here): string[] => side.filter((meaning) => meaning !== undefined);
  const complete = (side: typeof here): boolean => side.length > 0 && !side.includes(undefined);
  const hasMore = (a: typeof here, b: typeof here): boolean => complete(b) && known(a).some((one) => !b.includes(one));
  const apart = known(here).length > 0 && known(there).length > 0 && !known(here).some((one) => there.includes(one));
  if (apart || hasMore(here, there) || hasMore(there, here)) return "differs";
  return complete(here) && complete(there) ? "same" : "cannot-be-compared";
}

function compare(parameter: Parameter, here: Side, there: Side): Likeness {
  const tracks = [...here.tracks, ...there.tracks];
  const read = needsTable1(parameter, tracks) ? table1Entries : ownEntries;
  const doesNotApply = (track: TrackInForce): boolean => {
    const entries = read(parameter, track);
    return entries.length > 0 && entries.every(({ state }) => state === "not-applicable");
  };
  if (here.tracks.length > 0 && there.tracks.length > 0 && tracks.every(doesNotApply)) return "not-applicable";
  const meanings = (side: Side): (string | undefined)[] =>
    side.tracks.map((track) => meaningOn(parameter, track, read(parameter, track)));
  return likenessOf(meanings(here), meanings(there));
}

/** As stated, or else as it follows from the track's other values. */
function shownEntries(parameter: Parameter, track: TrackInForce): Entry[] {
  const own = ownEntries(parameter, track);
  return own.length === 0 && parameter.crosswalk?.from ? table1Entries(parameter, track) : own;
}

function sideValue(parameter: Parameter, { tracks }: Side): SideValue {
  const members = tracks.map((track) => ({ id: track.id, entries: shownEntries(parameter, track) }));
  return {
    said: saidBy("section-track", members),
    tracks: members.map(({ id, entries }) => ({ id, values: plainValues(entries) })),
  };
}

const states = ({ tracks }: Side, parameter: Parameter): boolean =>
  tracks.some((track) => ownEntries(parameter, track).length > 0);

/** Only one side has a place for it, and it is compared under the Table 1 parameter that it feeds. */
function isComparedElsewhere(parameter: Parameter, sides: readonly Side[]): boolean {
  const stating = sides.filter((side) => states(side, parameter));
  const others = sides.filter((side) => !stating.includes(side));
  const statesFed = (side: Side): boolean => fedBy(parameter).some((fed) => states(side, fed));
  return stating.length === 1 && others.length > 0 && others.every(statesFed);
}

/** Every parameter that any of the sections states. */
export function sideBySide(here: Side, neighbours: readonly Side[]): ComparedRow[] {
  const sides = [here, ...neighbours];
  const tracks = sides.flatMap((side) => side.tracks);
  return TRACK_PARAMETERS.filter(
    (parameter) => sides.some((side) => states(side, parameter)) && !isComparedElsewhere(parameter, sides),
  ).map((parameter) => {
    const { xml, table1, key } = parameter;
    const there = neighbours.map((side) => ({
      ...sideValue(parameter, side),
      likeness: compare(parameter, here, side),
    }));
    const inXml = tracks.some((track) => ownEntries(parameter, track).some(({ vocabulary }) => vocabulary === "xml"));
    return {
      parameter,
      id: (inXml ? xml?.id : table1?.number) ?? key,
      here: sideValue(parameter, here),
      there,
      likeness: LIKENESSES.find((one) => there.some(({ likeness }) => likeness === one)) ?? "cannot-be-compared",
    };
  });
}
