/** Texts that are equal exactly where two things mean the same, however they are spelt. */
import { parseDecimal, type Datum } from "../catalogue/datum";
import { fieldEntries } from "../crosswalk/fields";
import { childrenOf, type AnyElement, type LocationPoint } from "../network/elements";
import { entryOf, type Entry } from "../network/entries";
import { onceEach } from "../network/once";
import type { Validity } from "../network/validity";
import type { Change } from "./changes";

export const entriesOf = (element: AnyElement): Entry[] => [
  ...fieldEntries(element),
  ...element.statements.map((statement) => entryOf(element.kind, statement)),
];

/** What an entry speaks of, in whichever vocabulary. */
export const subjectOf = ({ parameter, statement }: Entry): string => parameter?.key ?? `?${statement.id.trim()}`;

export const inAnyOrder = (texts: Iterable<string>): string => [...new Set(texts)].sort().join("\n");

const unpadded = (text = ""): string | number => parseDecimal(text.trim()) ?? text.trim();

function datumMeaning(datum: Datum, hasUnit: boolean): unknown {
  switch (datum.kind) {
    case "text":
      // Without a unit, digits are a name: manager 0084 is not 84.
      return hasUnit ? unpadded(datum.text) : datum.text.replace(/\s+/g, " ");
    case "number":
      return datum.number;
    case "numbers":
      return datum.numbers;
    case "yes-no":
      return [datum.yes, datum.link];
    case "choice":
      return [datum.label, datum.figure];
    case "gradients":
      return datum.steps.map((step) => [step.millimetresPerMetre, step.kilometre]);
    case "location":
      return [datum.latitude, datum.longitude, datum.kilometre, datum.line];
  }
}

function valueMeaning({ parameter, state, datum, besideZero, fault, statement }: Entry): unknown {
  if (state !== "given") return null;
  const read = datum ?? besideZero;
  if (read) return datumMeaning(read, parameter?.unit !== undefined);
  return { fault, applicable: statement.applicable.trim().toUpperCase(), value: unpadded(statement.value) };
}

const placeMeaning = ({ kilometre, value, latitude, longitude }: LocationPoint): string =>
  JSON.stringify([kilometre, value, latitude, longitude].map((part) => unpadded(part)));

export const meaningOf = onceEach((entry: Entry): string => {
  const places = inAnyOrder(entry.statement.locationPoints?.map(placeMeaning) ?? []);
  return JSON.stringify([subjectOf(entry), entry.state, valueMeaning(entry), places]);
});

export const daysOf = ({ start, end }: Validity): string => `${start ?? ""}/${end ?? ""}`;

/** The values of an element and of all beneath it, without any dates. */
export const substanceOf = (element: AnyElement): string =>
  `${element.kind}(${inAnyOrder([...entriesOf(element).map(meaningOf), ...childrenOf(element).map(substanceOf)])})`;

export const datedSubstanceOf = (element: AnyElement): string =>
  `${daysOf(element.validity)}${substanceOf(element)}(${inAnyOrder(childrenOf(element).map(datedSubstanceOf))})`;

function sidesOf(change: Change): string[][] {
  if (change.type === "value") return [change.before.map(meaningOf), change.after.map(meaningOf)];
  return change.type === "validity" ? [change.before.map(daysOf), change.after.map(daysOf)] : [];
}

/** What a change says, wherever it is. */
export const gistOf = (change: Change): string =>
  JSON.stringify([change.type, change.restriction, daysOf(change.period), sidesOf(change).map(inAnyOrder)]);
