/** A literal or a resource, whether read from a file or about to be written. */
export interface Term {
  /** The literal's text, or the resource's IRI. */
  readonly text: string;
  readonly isLiteral: boolean;
  /** The objects of one of its properties. */
  get(property: string): readonly Term[];
}

export type Pair = readonly [property: string, object: Written];

/** A term to be written: as its own Turtle, or as a node whose name follows from all that it says. */
export type Written = Term & ({ readonly turtle: string } | { readonly type: string; readonly pairs: readonly Pair[] });

const atom = (text: string, isLiteral: boolean, turtle: string): Written => ({
  text,
  isLiteral,
  turtle,
  get: () => [],
});

/** Half a surrogate pair is no character, and has no escape. */
const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, "\ufffd");

/** Every escape of JSON is one of Turtle's too. */
const quoted = (text: string): string => JSON.stringify(wellFormed(text));

export const literal = (text: string, datatype?: string): Written =>
  atom(text, true, datatype ? `${quoted(text)}^^${datatype}` : quoted(text));

export const truth = (yes: boolean): Written => atom(String(yes), true, String(yes));

/** `iri` must be free of the characters that Turtle would have escaped. */
export const resource = (iri: string): Written => atom(iri, false, `<${iri}>`);

/** A class or a property, by its prefixed name. */
export const named = (name: string): Written => atom(name, false, name);

export const node = (type: string, pairs: readonly Pair[]): Written => ({
  text: type,
  isLiteral: false,
  type,
  pairs,
  get: (wanted) => pairs.flatMap(([property, object]) => (property === wanted ? [object] : [])),
});

export const segment = (text: string): string => encodeURIComponent(wellFormed(text));

/** Reads every numeric datatype, such as "1.6E2". */
export function numberIn({ text, isLiteral }: Term): number | undefined {
  const isNumber = isLiteral && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim());
  return isNumber && Number.isFinite(Number(text)) ? Number(text) + 0 : undefined;
}

/** Drops the binary noise that a change of unit leaves. */
export const tidy = (number: number): number => Number(number.toPrecision(14));
