/** The register's values in words. The server has these in value-words.ts, in the current language. */
import type { Parameter } from "../catalogue/catalogue";
import type { Datum, GradientStep } from "../catalogue/datum";
import { decodeTable1 } from "../catalogue/decode-table1";
import type { Derived } from "../crosswalk/derive";
import { codeOf } from "../crosswalk/write-value";
import type { Entry } from "../network/entries";
import { kilometresToMiles, kmhToMph } from "../network/miles";
import type { ValueState } from "../network/values";
import type { Speech } from "./speech";

type DatumOf<Kind> = Extract<Datum, { kind: Kind }>;

/** The radius that countries give to a straight track. */
const STRAIGHT_METRES = 99999;

export const statePhrase = (say: Speech, state: ValueState): string => say.words(`elements.valueState.${state}`);

export const kilometrePhrase = (say: Speech, kilometre: number): string =>
  say.words("elements.value.kilometre", { kilometre });

export const gradientPhrase = (say: Speech, gradient: number): string =>
  say.words("elements.value.gradient", { gradient });

const withUnit = (say: Speech, value: string, unit: string | undefined): string =>
  unit ? say.words("elements.value.withUnit", { value, unit: say.local.term(unit) }) : value;

const numberPhrase = (say: Speech, number: number, unit?: string): string =>
  withUnit(say, say.words("elements.value.number", { number }), unit);

const isBareFigure = (text: string): boolean => /^\d[\d.,-]*$/.test(text);

/** A list value, of either vocabulary. A bare figure gets its unit. */
export function optionPhrase(say: Speech, { key, unit }: Parameter, label: string): string {
  const letter = say.letters.get(key)?.get(label);
  if (letter) return letter;
  return unit && isBareFigure(label) ? withUnit(say, say.local.decimals(label), unit) : say.local.term(label);
}

/** A name is never translated, even where it happens to be a term. */
function textPhrase(say: Speech, parameter: Parameter, text: string): string {
  const isOption = say.letters.get(parameter.key)?.has(text) || (parameter.unit !== undefined && isBareFigure(text));
  return isOption ? optionPhrase(say, parameter, text) : say.local.day(text);
}

function choicePhrase(say: Speech, parameter: Parameter, { label: english, figure }: DatumOf<"choice">): string {
  if (figure === undefined) return optionPhrase(say, parameter, english);
  const label = say.local.term(english);
  if (parameter.key === "loadCapability") return say.words("elements.value.atSpeed", { label, figure });
  if (parameter.key === "stripMaterial") return say.words("elements.value.metalContent", { label, figure });
  return say.words("elements.value.figureFor", { label, figure: numberPhrase(say, figure, parameter.unit) });
}

function numbersPhrase(say: Speech, { key, unit }: Parameter, numbers: readonly number[]): string {
  const [first = 0, second = 0, third = 0] = numbers;
  if (key === "raisedPantographs")
    return say.words("elements.value.pantographs", { count: first, metres: second, speed: third });
  if (key === "minVerticalRadius") return say.words("elements.value.verticalRadii", { crest: first, hollow: second });
  return numbers.map((number) => numberPhrase(say, number, unit)).join(", ");
}

/** A single step in full, and a profile by its range. */
export function stepsPhrase(say: Speech, steps: readonly GradientStep[]): string {
  const gradients = steps.map((step) => step.millimetresPerMetre).sort((a, b) => a - b);
  const [least, most] = [gradientPhrase(say, gradients[0] ?? 0), gradientPhrase(say, gradients.at(-1) ?? 0)];
  if (steps.length > 1) return say.words("elements.value.gradients", { count: steps.length, least, most });
  const kilometre = steps[0]?.kilometre ?? null;
  return kilometre === null
    ? least
    : say.words("elements.value.gradientFrom", { gradient: least, kilometre: kilometrePhrase(say, kilometre) });
}

function locationPhrase(say: Speech, { latitude, longitude, kilometre, line }: DatumOf<"location">): string {
  const along = kilometre === null ? null : kilometrePhrase(say, kilometre);
  return [
    along && line ? say.words("elements.value.onLine", { kilometre: along, line }) : along,
    latitude !== null && longitude !== null && say.words("elements.value.position", { latitude, longitude }),
  ]
    .filter(Boolean)
    .join(", ");
}

function datumPhrase(say: Speech, parameter: Parameter, datum: Datum): string {
  switch (datum.kind) {
    case "text":
      return textPhrase(say, parameter, datum.text);
    case "number": {
      const value = numberPhrase(say, datum.number, parameter.unit);
      const straight = parameter.key === "minHorizontalRadius" && datum.number === STRAIGHT_METRES;
      return straight ? say.words("elements.value.straight", { value }) : value;
    }
    case "numbers":
      return numbersPhrase(say, parameter, datum.numbers);
    case "yes-no":
      return say.words(datum.yes ? "elements.value.yes" : "elements.value.no");
    case "choice":
      return choicePhrase(say, parameter, datum);
    case "gradients":
      return stepsPhrase(say, datum.steps);
    case "location":
      return locationPhrase(say, datum);
  }
}

/** What a statement says, with its label and unit. One that cannot be used is quoted, and never looks like a value. */
export function entryPhrase(say: Speech, entry: Entry): string {
  const { parameter, state, datum, besideZero, statement } = entry;
  if (state !== "given") return statePhrase(say, state);
  const stated = statement.value?.trim() ?? "";
  if (!parameter && datum) return stated;
  if (!parameter || !datum) {
    const text = parameter && besideZero ? datumPhrase(say, parameter, besideZero) : stated;
    return text ? say.words("elements.value.unusable", { text }) : say.words("elements.value.empty");
  }
  const code = codeOf(entry);
  const specification = statement.label?.trim();
  if (code?.label === null) return say.words("elements.value.unlabelled", { code: code.code });
  if (code?.label === "other" && specification && specification.toLowerCase() !== "other")
    return say.words("elements.value.other", { label: specification });
  return datumPhrase(say, parameter, datum);
}

function table1Phrase(say: Speech, parameter: Parameter, text: string): string {
  const datum = parameter.table1 && decodeTable1(parameter.table1.format, text);
  return typeof datum === "object" ? datumPhrase(say, parameter, datum) : text;
}

/** The Table 1 value that follows from the XML. */
export function derivedPhrase(
  say: Speech,
  parameter: Parameter,
  { state, values, unmatched, partial }: Derived,
): string {
  if (state !== "given") return statePhrase(say, state);
  const known = [
    ...values.map((text) => table1Phrase(say, parameter, text)),
    ...(unmatched.length > 0
      ? [say.words("elements.value.unmatched", { values: unmatched.map((label) => say.local.term(label)).join(", ") })]
      : []),
  ];
  if (known.length === 0) return say.words("elements.value.underivable");
  return [...known, ...(partial ? [say.words("elements.value.partial")] : [])].join("; ");
}

export const mphPhrase = (say: Speech, kmh: number): string =>
  say.words("elements.value.mph", { speed: kmhToMph(kmh) });

export const milePhrase = (say: Speech, kilometre: number): string =>
  say.words("elements.value.mile", { mile: kilometresToMiles(kilometre) });

export const withLocalPhrase = (say: Speech, value: string, local: string | undefined): string =>
  local ? say.words("elements.value.local", { value, local }) : value;
