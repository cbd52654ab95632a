import { identify } from "../catalogue/catalogue";
import { operationalPointTypes } from "../catalogue/lists/general";
import { readEntry } from "../network/entries";
import type { PointInForce } from "../network/in-force";
import { asRegistered } from "./other-names";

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

const foldCode = (code: string): string => (/^[A-Za-z\d]*$/.test(code) ? code.toLowerCase() : joined(foldName(code)));

/** Read afresh each time: no two points share a code, so remembering them would only fill the memory. */
export function tafCodesOf({ descriptions }: PointInForce): string[] {
  const codes = new Set<string>();
  for (const { stated } of descriptions)
    for (const statement of stated.statements) {
      const identified = identify("point", statement.id);
      const datum = identified?.parameter.key === "tafCode" ? readEntry(statement, identified).datum : null;
      if (datum?.kind === "text") codes.add(datum.text);
    }
  return [...codes];
}

export const typeOf = ({ descriptions: [{ stated }] }: PointInForce): string | null =>
  operationalPointTypes.byCode(stated.type.code)?.label ?? null;

/** Large for the stations that people mean. It orders equal matches, and the labels on the map. */
export function importanceOf(point: PointInForce): number {
  let [tracks, platforms] = [0, 0];
  for (const { stated } of point.descriptions) {
    tracks += stated.tracks.length;
    for (const track of stated.tracks) platforms += track.platforms.length;
  }
  const station = ["station", "passenger terminal"].includes(typeOf(point) ?? "");
  return (station ? 10 : 0) + 3 * platforms + 2 * point.sections.length + Math.min(tracks, 10);
}

/** Each list is one text with a bar around every item, such as "|koln hbf|cologne|". That is small, and quick to look in. */
interface Place {
  readonly point: PointInForce;
  readonly names: string;
  readonly joinedNames: string;
  /** The id, and then the TAF codes. */
  readonly codes: string;
}

const listOf = (items: readonly string[]): string => ["", ...items, ""].join("|");

function placeOf(point: PointInForce): Place {
  const names = point.descriptions.map(({ stated }) => foldName(stated.name));
  const codes = [point.id, ...tafCodesOf(point)].map(foldCode);
  return { point, names: listOf(names), joinedNames: listOf(names.map(joined)), codes: listOf(codes) };
}

/** The ways in which a place can answer to a text, best first. */
function matchesFor(typed: string, folded: string): ((place: Place) => boolean)[] {
  const [letters, wordStarts] = [joined(folded), folded.split(" ").map((word) => ` ${word}`)];
  const [whole, start] = [`|${letters}|`, `|${letters}`];
  return [
    ({ point }) => point.id === typed,
    ({ joinedNames }) => joinedNames.includes(whole),
    ({ codes }) => codes.startsWith(whole),
    ({ codes }) => codes.includes(whole),
    ({ names }) => names.includes(`|${folded} `),
    ({ joinedNames }) => joinedNames.includes(start),
    ({ names }) => names.split("|").some((name) => wordStarts.every((word) => ` ${name}`.includes(word))),
    ({ codes }) => codes.includes(start) || codes.split("|").some((code) => code.slice(2) === letters),
    ({ joinedNames }) => joinedNames.includes(letters),
  ];
}

/** Finds operational points by name, id or TAF code. */
export class PlaceIndex {
  private readonly places: readonly Place[];

  constructor(points: readonly PointInForce[]) {
    this.places = points
      .map((point) => ({ point, importance: importanceOf(point) }))
      .sort((a, b) => b.importance - a.importance)
      .map(({ point }) => placeOf(point));
  }

  /** Best match first. An empty text finds every point, the largest stations first. */
  search(text: string): PointInForce[] {
    const typed = text.trim();
    if (typed === "") return this.places.map((place) => place.point);
    const folded = foldName(typed);
    if (folded === "") return this.places.flatMap(({ point }) => (point.id === typed ? [point] : []));
    const registered = asRegistered(folded);
    if (registered === folded) return this.matching(typed, folded);
    // "Rome" means Roma sooner than Romedenne, but "Vienne" is a place of its own.
    const literal = this.matching(typed, folded);
    const exact = literal.filter(({ id, name }) => id === typed || foldName(name) === folded);
    return [...new Set([...exact, ...this.matching(typed, registered), ...literal])];
  }

  private matching(typed: string, folded: string): PointInForce[] {
    const [words, matches] = [folded.split(" "), matchesFor(typed, folded)];
    return this.places
      .filter(({ joinedNames, codes }) => words.every((word) => joinedNames.includes(word) || codes.includes(word)))
      .map((place) => ({ point: place.point, rank: matches.findIndex((holds) => holds(place)) }))
      .filter(({ rank }) => rank >= 0)
      .sort((a, b) => a.rank - b.rank)
      .map(({ point }) => point);
  }
}
