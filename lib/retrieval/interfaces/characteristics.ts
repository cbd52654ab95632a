import { parametersOf, type Parameter } from "../../catalogue/catalogue";
import type { ElementKind } from "../../catalogue/element-kinds";
import { stateWords } from "../../language/value-words";
import { words } from "../../language/words";
import { blockValues } from "../../network/blocks";
import type { Entry } from "../../network/entries";
import { groupBy } from "../../network/group-by";
import type { PointInForce, SectionInForce, TrackInForce } from "../../network/in-force";
import { Values } from "../../network/values";
import { membersInForce, tracksShown } from "../../network/versions";
import { linesOf } from "../elements/cell";
import { headingsOf } from "../parameters";
import { ownEntries } from "./meanings";

/** One value, in words, with those that have it. */
export interface Said {
  readonly text: string;
  /** It gives no usable value. */
  readonly quiet: boolean;
  /** Null where all say the same. */
  readonly on: string | null;
}

export interface Characteristics {
  readonly kind: ElementKind;
  readonly rows: readonly { readonly parameter: Parameter; readonly said: readonly Said[] }[];
}

interface Member {
  readonly id: string | null;
  readonly entries: readonly Entry[];
}

/** In the order of Table 1, without what only names an element or gives its place. */
export const technicalParameters = (kind: ElementKind): Parameter[] =>
  headingsOf(kind)
    .filter((heading) => heading !== "general")
    .flatMap((heading) => parametersOf(kind).filter((parameter) => parameter.heading === heading));

function valueOf(entries: readonly Entry[]): Omit<Said, "on"> {
  const telling = entries.filter(({ state }) => state !== "not-applicable");
  const lines = linesOf(telling.length > 0 ? telling : entries);
  const texts = lines.map(({ text, locationPoints = [] }) => [text, ...locationPoints].join(", "));
  return { text: texts.sort().join("; ") || stateWords("absent"), quiet: lines.every(({ quiet }) => quiet) };
}

/** Each value once. Members that differ are named, so that none hides behind another. */
export function saidBy(kind: ElementKind, members: readonly Member[]): Said[] {
  const values = members.map(({ id, entries }) => ({ id: id ?? words("elements.withoutId"), ...valueOf(entries) }));
  const groups = [...groupBy(values, ({ text }) => text).values()];
  if (groups.length === 0) return [{ ...valueOf([]), on: null }];
  return groups.map((group) => {
    const ids = [...new Set(group.map(({ id }) => id))];
    const named = { kind: kind.replace(/.*-/, ""), count: ids.length, ids: ids.join(", ") };
    const [{ text, quiet }] = group;
    return { text, quiet, on: groups.length > 1 ? words("installations.members", named) : null };
  });
}

function ofMembers(kind: ElementKind, members: readonly { id: string | null; values: Values }[]): Characteristics[] {
  const rows = technicalParameters(kind).flatMap((parameter) => {
    const all = members.map(({ id, values }) => ({ id, entries: values.entries(parameter.key) }));
    return all.some(({ entries }) => entries.length > 0) ? { parameter, said: saidBy(kind, all) } : [];
  });
  return rows.length > 0 ? [{ kind, rows }] : [];
}

export function characteristicsOfPoint({ descriptions }: PointInForce): Characteristics[] {
  const tracks = descriptions.flatMap((description) => description.tracks);
  const members = descriptions.flatMap(({ stated, dataset: { shownOn } }) => [
    ...tracksShown(stated.tracks, shownOn).flatMap((track) => membersInForce(track.platforms, shownOn)),
    ...membersInForce(stated.sidings, shownOn),
  ]);
  const ofKind = (kind: ElementKind): Characteristics[] =>
    ofMembers(
      kind,
      members.flatMap((one) => (one.kind === kind ? { id: one.id, values: blockValues(kind, one.statements) } : [])),
    );
  const tunnels = tracks.flatMap((track) => track.tunnels);
  return [
    ...ofMembers("point-track", tracks),
    ...ofMembers("point-tunnel", tunnels),
    ...ofKind("platform"),
    ...ofKind("siding"),
  ];
}

const MOST_VALUES = 8;

/** Each value with the length of the sections in which a track has it, longest first. */
function saidAlong(parameter: Parameter, sections: readonly SectionInForce[]): Said[] {
  const parts = sections.flatMap(({ tracks, lengthMetres }) =>
    saidBy(
      "section-track",
      tracks.map((track) => ({ id: track.id, entries: ownEntries(parameter, track) })),
    ).map((said) => ({ ...said, lengthMetres })),
  );
  const values = Array.from(groupBy(parts, ({ text }) => text).values(), (group) => ({
    ...group[0],
    kilometres: group.reduce((sum, { lengthMetres }) => sum + lengthMetres, 0) / 1000,
  })).sort((a, b) => b.kilometres - a.kilometres);
  const said = values.slice(0, MOST_VALUES).map(({ text, quiet, kilometres }) => ({
    text,
    quiet,
    on: values.length > 1 ? words("installations.onLength", { kilometres }) : null,
  }));
  const rest = words("installations.moreValues", { count: values.length - MOST_VALUES });
  return values.length > MOST_VALUES ? [...said, { text: rest, quiet: true, on: null }] : said;
}

const tunnelsOf = (tracks: readonly TrackInForce[]): Characteristics[] =>
  ofMembers(
    "section-tunnel",
    tracks.flatMap(({ tunnels }) => tunnels),
  );

export function characteristicsOfTracks(tracks: readonly TrackInForce[]): Characteristics[] {
  const members = tracks.map(({ id, values }) => ({ id, values: Values.join(Object.values(values)) }));
  return [...ofMembers("section-track", members), ...tunnelsOf(tracks)];
}

export function characteristicsOfStretch(sections: readonly SectionInForce[]): Characteristics[] {
  const tracks = sections.flatMap((section) => section.tracks);
  const rows = technicalParameters("section-track")
    .filter((parameter) => tracks.some((track) => ownEntries(parameter, track).length > 0))
    .map((parameter) => ({ parameter, said: saidAlong(parameter, sections) }));
  return rows.length > 0 ? [{ kind: "section-track", rows }, ...tunnelsOf(tracks)] : [];
}
