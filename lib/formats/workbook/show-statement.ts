import type { Parameter } from "../../catalogue/catalogue";
import type { Datum } from "../../catalogue/datum";
import type { ElementKind } from "../../catalogue/element-kinds";
import type { LocationPoint, Statement } from "../../network/elements";
import { entryOf, type Entry } from "../../network/entries";
import { formatOf } from "../../validation/value-schemas";
import { decimalText } from "../rinf-xml/spellings";
import { needsQuotes, oneLine, quoted } from "./cell";
import { codeWords } from "./choices";
import { say, WORDS } from "./words";

/** "n/a" is not among them: it stands for "not available" as often as for "not applicable". */
const ANSWERS = new Map([
  [WORDS.value.notApplicable, "N"],
  [WORDS.value.notYetAvailable, "NYA"],
  ["nya", "NYA"],
]);

/** "N" or "NYA", where the text is one of the two answers that are no value. */
export const applicabilityIn = (text: string): string | undefined => ANSWERS.get(oneLine(text).toLowerCase());

/** In a free text a semicolon is punctuation, and only a line break parts two values. */
export function isFreeText(parameter: Parameter | undefined): boolean {
  if (!parameter) return false;
  const [table1, xml] = [formatOf(parameter)?.kind, parameter.xml];
  if (table1 === "yes-no-link") return true;
  return (table1 ?? "text") === "text" && (!xml || (xml.format.kind === "text" && !xml.repeats));
}

function choiceWords({ parameter, statement }: Entry, { code, label, figure }: Datum & { kind: "choice" }): string {
  const format = parameter?.xml?.format;
  const entry = format?.kind === "list" && format.list.byCode(code ?? "");
  if (!entry) return label;
  const words = codeWords(format.list, entry);
  if (figure !== undefined) return format.figure === "after" ? `${words}-${figure}` : `${words} (${figure})`;
  const specification = oneLine(statement.label ?? "");
  const isSpecified = words === "other" && /^[^;"]+$/.test(specification) && specification.toLowerCase() !== words;
  return isSpecified ? `other: ${specification}` : words;
}

function valueWords(entry: Entry): string {
  const text = oneLine(entry.statement.value ?? "");
  const datum = entry.datum ?? entry.besideZero;
  if (!datum) return quoted(text);
  if (datum.kind === "number") return decimalText(datum.number);
  if (datum.kind === "yes-no" && !datum.link) return datum.yes ? "Y" : "N";
  if (entry.vocabulary === "xml") {
    if (datum.kind === "choice") return choiceWords(entry, datum);
    if (datum.kind === "numbers") return datum.numbers.map(decimalText).join(" + ");
    if (datum.kind === "gradients")
      return datum.steps
        .map((step) => decimalText(step.millimetresPerMetre) + (step.kilometre === null ? "" : ` (${step.kilometre})`))
        .join();
  }
  const wouldSplit = /[;"]/.test(text) && !isFreeText(entry.parameter ?? undefined);
  return wouldSplit || applicabilityIn(text) || needsQuotes(text) || /^$|[\]}]$/.test(text) ? quoted(text) : text;
}

function placeWords(kind: ElementKind, id: string, { kilometre, value }: LocationPoint): string {
  const words = valueWords(entryOf(kind, { id, applicable: "Y", value }));
  return say("value.atPlace", { kilometre: kilometre.trim(), value: words });
}

const SHOWN = new WeakMap<Entry, string>();

/** One statement in words, without its Set. A value that cannot be used is quoted as it came. */
export function showStatement(kind: ElementKind, statement: Statement): string {
  const entry = entryOf(kind, statement);
  let shown = SHOWN.get(entry);
  if (shown === undefined) {
    const answer = entry.state === "not-applicable" ? WORDS.value.notApplicable : WORDS.value.notYetAvailable;
    const places = statement.locationPoints?.map((place) => placeWords(kind, statement.id, place));
    shown = entry.state === "given" ? valueWords(entry) : answer;
    if (places?.length) shown = oneLine(`${shown} {${places.join(" | ")}}`);
    SHOWN.set(entry, shown);
  }
  return shown;
}
