import { foldLabel } from "../../catalogue/code-list";
import { parseDecimal, type Datum } from "../../catalogue/datum";
import { answerIn } from "../../crosswalk/derive";
import { currentLanguage, type Language } from "../../language/language";
import { entryWords } from "../../language/value-words";
import { words } from "../../language/words";
import type { Entry } from "../../network/entries";
import { emptyCell, givenCell, keyOf, numberOfDay, type Cell, type Reading } from "./cell";
import { NO, OTHER, YES, type Field } from "./field";

/** Most values are never shown, and words cost far more than comparing does. */
class LazyReading implements Reading {
  private worded = "";
  private wordedIn?: Language;

  constructor(
    readonly value: string | number,
    readonly key: string,
    readonly number: number | null,
    readonly figure: number | null,
    private readonly inWords: () => string,
  ) {}

  get text(): string {
    const language = currentLanguage();
    if (this.wordedIn !== language) [this.worded, this.wordedIn] = [this.inWords(), language];
    return this.worded;
  }
}

const numberReading = (number: number, inWords: () => string): Reading =>
  new LazyReading(number, String(number), number, null, inWords);

export const aliasReading = (label: string): Reading => ({
  value: label,
  key: foldLabel(label),
  number: null,
  figure: null,
  text: label,
  alias: true,
});

/** A label that no list has is a specification of "other". */
function labelReadings({ labels }: Field, label: string, figure: number | null, inWords: () => string): Reading[] {
  const listed = labels.get(foldLabel(label));
  const value = listed ?? `${OTHER}: ${label}`;
  const reading = new LazyReading(value, foldLabel(value), parseDecimal(label) ?? null, figure, inWords);
  return listed === undefined ? [reading, aliasReading(OTHER)] : [reading];
}

/** The one number by which a compound value is compared. */
function numberOf({ parameter, type }: Field, datum: Datum): number | undefined {
  const pantographs = parameter.key === "raisedPantographs";
  switch (datum.kind) {
    case "number":
      return datum.number;
    case "numbers":
      return pantographs ? datum.numbers[0] : Math.min(...datum.numbers.filter((radius) => radius !== 0));
    case "location":
      return datum.kilometre ?? undefined;
    case "text":
      if (type === "date") return numberOfDay(datum.text);
      return type === "number" ? parseDecimal(pantographs ? datum.text.replace(/\D.*/s, "") : datum.text) : undefined;
    case "choice":
    case "yes-no":
    case "gradients":
      return undefined;
  }
}

function readingsOf(field: Field, entry: Entry, datum: Datum): Reading[] {
  const inWords = (): string => entryWords({ ...entry, datum });
  if (datum.kind === "choice") return labelReadings(field, datum.label, datum.figure ?? null, inWords);
  if (datum.kind === "yes-no") return labelReadings(field, datum.yes ? YES : NO, null, inWords);
  const stated = entry.statement.value?.trim() ?? "";
  if (field.type === "list") return labelReadings(field, stated, null, inWords);
  const number = numberOf(field, datum) ?? null;
  if (field.type === "date") return [new LazyReading(stated, stated, number, null, inWords)];
  if (number !== null) return [numberReading(number, inWords)];
  return [new LazyReading(stated, keyOf(stated), null, null, inWords)];
}

/** "D4 at 0 km/h" names a category all the same, but no speed. */
const datumOf = ({ datum, besideZero }: Entry): Datum | null =>
  datum ?? (besideZero?.kind === "choice" ? { ...besideZero, figure: undefined } : null);

/** A profile counts by its steepest step, up or down. That is known only if every step can be read. */
function gradientCell(entries: readonly Entry[]): Cell {
  let steepest = 0;
  for (const { datum } of entries)
    if (datum?.kind === "gradients")
      for (const step of datum.steps) steepest = Math.max(steepest, Math.abs(step.millimetresPerMetre));
  return givenCell([numberReading(steepest, () => words("search.value.steepest", { gradient: steepest }))], true);
}

export function cellOfEntries(field: Field, entries: readonly Entry[]): Cell {
  if (!entries.some(datumOf)) return emptyCell(answerIn(entries));
  const complete = entries.every((entry) => datumOf(entry) !== null || entry.state === "not-applicable");
  if (field.parameter.key === "gradientProfile") return complete ? gradientCell(entries) : emptyCell("unusable");
  const readings = entries.flatMap((entry) => {
    const datum = datumOf(entry);
    return datum ? readingsOf(field, entry, datum) : [];
  });
  // A formula in place of a number is not known to differ from any number.
  return givenCell(readings, complete && (field.type !== "number" || readings.every(({ number }) => number !== null)));
}
