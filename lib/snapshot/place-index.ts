import { operationalPointTypes } from "../catalogue/lists/general";
import { blockValues } from "../network/blocks";
import type { PointInForce } from "../network/in-force";

/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ς: "σ",
};

/** Lower-case words without accents or punctuation, with one space between them. */
export const foldName = (name: string): string =>
  name
    .toLowerCase()
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

const joined = (folded: string): string => folded.replaceAll(" ", "");

export function tafCodesOf({ descriptions }: PointInForce): string[] {
  const entries = descriptions.flatMap(({ stated }) => blockValues("point", stated.statements).entries("tafCode"));
  return [...new Set(entries.flatMap(({ datum }) => (datum?.kind === "text" ? [datum.text] : [])))];
}

export const typeOf = ({ descriptions: [{ stated }] }: PointInForce): string | null =>
  operationalPointTypes.byCode(stated.type.code)?.label ?? null;

/** Large for the stations that people mean. It orders equal matches, and the labels on the map. */
export function importanceOf(point: PointInForce): number {
  const tracks = point.descriptions.flatMap(({ stated }) => stated.tracks);
  const platforms = tracks.reduce((sum, track) => sum + track.platforms.length, 0);
  const station = ["station", "passenger terminal"].includes(typeOf(point) ?? "");
  return (station ? 10 : 0) + 3 * platforms + 2 * point.sections.length + Math.min(tracks.length, 10);
}

interface Place {
  readonly point: PointInForce;
  /** Each with a space before and after, so that a word's start and end can be looked for. */
  readonly names: readonly string[];
  readonly joinedNames: readonly string[];
  readonly id: string;
  readonly codes: readonly string[];
  /** All of the above in one, to rule most places out at a glance. */
  readonly letters: string;
}

interface Query {
  readonly typed: string;
  readonly folded: string;
  readonly joined: string;
  readonly words: readonly string[];
}

/** Best first. */
const MATCHES: readonly ((place: Place, query: Query) => boolean)[] = [
  (place, query) => place.point.id === query.typed,
  (place, query) => place.joinedNames.includes(query.joined),
  (place, query) => place.id === query.joined,
  (place, query) => place.codes.includes(query.joined),
  (place, query) => place.names.some((name) => name.startsWith(` ${query.folded} `)),
  (place, query) => place.joinedNames.some((name) => name.startsWith(query.joined)),
  (place, query) => place.names.some((name) => query.words.every((word) => name.includes(` ${word}`))),
  (place, query) =>
    [place.id, ...place.codes].some((code) => code.startsWith(query.joined) || code.slice(2) === query.joined),
  (place, query) => place.joinedNames.some((name) => name.includes(query.joined)),
];

/** Finds operational points by name, id or TAF code. */
export class PlaceIndex {
  private readonly places: readonly Place[];

  constructor(points: readonly PointInForce[]) {
    this.places = points
      .map((point) => ({ point, importance: importanceOf(point) }))
      .sort((a, b) => b.importance - a.importance)
      .map(({ point }) => {
        const names = point.descriptions.map(({ stated }) => ` ${foldName(stated.name)} `);
        const joinedNames = names.map(joined);
        const id = joined(foldName(point.id));
        const codes = tafCodesOf(point).map((code) => joined(foldName(code)));
        return { point, names, joinedNames, id, codes, letters: [...joinedNames, id, ...codes].join(" ") };
      });
  }

  /** Best match first. An empty text finds every point, the largest stations first. */
  search(text: string): PointInForce[] {
    const typed = text.trim();
    if (typed === "") return this.places.map((place) => place.point);
    const folded = foldName(typed);
    if (folded === "") return this.places.flatMap(({ point }) => (point.id === typed ? [point] : []));
    const query: Query = { typed, folded, joined: joined(folded), words: folded.split(" ") };
    return this.places
      .filter((place) => query.words.every((word) => place.letters.includes(word)))
      .map((place) => ({ point: place.point, rank: MATCHES.findIndex((matches) => matches(place, query)) }))
      .filter(({ rank }) => rank >= 0)
      .sort((a, b) => a.rank - b.rank)
      .map(({ point }) => point);
  }
}
