import type { Parameter } from "../catalogue/catalogue";
import type { Datum, GradientStep } from "../catalogue/datum";
import { decodeTable1 } from "../catalogue/decode-table1";
import type { Derived } from "../crosswalk/derive";
import { codeOf } from "../crosswalk/write-value";
import type { Entry } from "../network/entries";
import type { ValueState } from "../network/values";
import { messages } from "./messages";
import { words } from "./words";

type DatumOf<Kind> = Extract<Datum, { kind: Kind }>;

/** The radius that countries give to a straight track. */
const STRAIGHT_METRES = 99999;

/** Some lists have letters for labels, which say no more than their codes. */
const LETTERS = new Map(
  Object.entries(messages.elements.letters).map(([key, labels]) => [
    key,
    new Map<string, string>(Object.entries(labels)),
  ]),
);

export const stateWords = (state: ValueState): string => words(`elements.valueState.${state}`);

export const kilometreWords = (kilometre: number): string => words("elements.value.kilometre", { kilometre });

export const gradientWords = (gradient: number): string => words("elements.value.gradient", { gradient });

const withUnit = (value: string, unit: string | undefined): string =>
  unit ? words("elements.value.withUnit", { value, unit }) : value;

const numberWords = (number: number, unit?: string): string =>
  withUnit(words("elements.value.number", { number }), unit);

/** A text or a list value, of either vocabulary. A bare figure gets its unit. */
export function optionWords({ key, unit }: Parameter, label: string): string {
  return LETTERS.get(key)?.get(label) ?? (/^\d[\d.,-]*$/.test(label) ? withUnit(label, unit) : label);
}

function choiceWords(parameter: Parameter, { label, figure }: DatumOf<"choice">): string {
  if (figure === undefined) return optionWords(parameter, label);
  if (parameter.key === "loadCapability") return words("elements.value.atSpeed", { label, figure });
  if (parameter.key === "stripMaterial") return words("elements.value.metalContent", { label, figure });
  return words("elements.value.figureFor", { label, figure: numberWords(figure, parameter.unit) });
}

function numbersWords({ key, unit }: Parameter, numbers: readonly number[]): string {
  const [first = 0, second = 0, third = 0] = numbers;
  if (key === "raisedPantographs")
    return words("elements.value.pantographs", { count: first, metres: second, speed: third });
  if (key === "minVerticalRadius") return words("elements.value.verticalRadii", { crest: first, hollow: second });
  return numbers.map((number) => numberWords(number, unit)).join(", ");
}

/** A single step in full, and a profile by its range. */
export function stepsWords(steps: readonly GradientStep[]): string {
  const gradients = steps.map((step) => step.millimetresPerMetre).sort((a, b) => a - b);
  const [least, most] = [gradientWords(gradients[0] ?? 0), gradientWords(gradients.at(-1) ?? 0)];
  if (steps.length > 1) return words("elements.value.gradients", { count: steps.length, least, most });
  const kilometre = steps[0]?.kilometre ?? null;
  return kilometre === null
    ? least
    : words("elements.value.gradientFrom", { gradient: least, kilometre: kilometreWords(kilometre) });
}

function locationWords({ latitude, longitude, kilometre, line }: DatumOf<"location">): string {
  const along = kilometre === null ? null : kilometreWords(kilometre);
  return [
    along && line ? words("elements.value.onLine", { kilometre: along, line }) : along,
    latitude !== null && longitude !== null && words("elements.value.position", { latitude, longitude }),
  ]
    .filter(Boolean)
    .join(", ");
}

function datumWords(parameter: Parameter, datum: Datum): string {
  switch (datum.kind) {
    case "text":
      return optionWords(parameter, datum.text);
    case "number": {
      const value = numberWords(datum.number, parameter.unit);
      const straight = parameter.key === "minHorizontalRadius" && datum.number === STRAIGHT_METRES;
      return straight ? words("elements.value.straight", { value }) : value;
    }
    case "numbers":
      return numbersWords(parameter, datum.numbers);
    case "yes-no":
      return words(datum.yes ? "elements.value.yes" : "elements.value.no");
    case "choice":
      return choiceWords(parameter, datum);
    case "gradients":
      return stepsWords(datum.steps);
    case "location":
      return locationWords(datum);
  }
}

/** What a statement says, with its label and unit. One that cannot be used is quoted, and never looks like a value. */
export function entryWords(entry: Entry): string {
  const { parameter, state, datum, besideZero, statement } = entry;
  if (state !== "given") return stateWords(state);
  const stated = statement.value?.trim() ?? "";
  if (!parameter && datum) return stated;
  if (!parameter || !datum) {
    const text = parameter && besideZero ? datumWords(parameter, besideZero) : stated;
    return text ? words("elements.value.unusable", { text }) : words("elements.value.empty");
  }
  const code = codeOf(entry);
  const specification = statement.label?.trim();
  if (code?.label === null) return words("elements.value.unlabelled", { code: code.code });
  if (code?.label === "other" && specification && specification.toLowerCase() !== "other")
    return words("elements.value.other", { label: specification });
  return datumWords(parameter, datum);
}

function table1Words(parameter: Parameter, text: string): string {
  const datum = parameter.table1 && decodeTable1(parameter.table1.format, text);
  return typeof datum === "object" ? datumWords(parameter, datum) : text;
}

/** The Table 1 value that follows from the XML. */
export function derivedWords(parameter: Parameter, { state, values, unmatched, partial }: Derived): string {
  if (state !== "given") return stateWords(state);
  const known = [
    ...values.map((text) => table1Words(parameter, text)),
    ...(unmatched.length > 0 ? [words("elements.value.unmatched", { values: unmatched.join(", ") })] : []),
  ];
  if (known.length === 0) return words("elements.value.underivable");
  return [...known, ...(partial ? [words("elements.value.partial")] : [])].join("; ");
}
