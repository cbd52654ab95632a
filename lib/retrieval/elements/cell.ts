import type { Parameter } from "../../catalogue/catalogue";
import type { GradientStep } from "../../catalogue/datum";
import { findingDetail, findingTitle } from "../../language/finding-words";
import { term } from "../../language/local";
import { localWords, withLocalWords } from "../../language/local-words";
import { derivedWords, entryWords, kilometreWords, stateWords, stepsWords } from "../../language/value-words";
import { words } from "../../language/words";
import type { LocationPoint } from "../../network/elements";
import { entryOf, type Entry } from "../../network/entries";
import { groupBy } from "../../network/group-by";
import type { StateSettings } from "../../network/state-settings";
import { severityOf, type Finding, type FindingRule } from "../../validation/findings";
import type { Row } from "../../validation/inspect";

export interface CellLine {
  readonly text: string;
  /** It gives no usable value. */
  readonly quiet?: boolean;
  readonly mark?: "derived" | "approximate";
  /** A document that the value refers to. */
  readonly reference?: string;
  /** The text or the reference, where that is a web address. */
  readonly href?: string;
  readonly locationPoints?: readonly string[];
  /** The gradients that the text sums up, so that two profiles with one summary still differ. */
  readonly steps?: readonly GradientStep[];
}

export interface Warning {
  readonly rule: FindingRule;
  readonly title: string;
  readonly detail: string;
  /** How many more of the same rule there are. */
  readonly more: number;
}

/** What one element says about one thing, in words. */
export interface Cell {
  readonly lines: readonly CellLine[];
  readonly gap: boolean;
  readonly warnings: readonly Warning[];
}

/** Only http and https: a file must not be able to plant a script or a local path in a page. */
function webAddress(text: string): string | undefined {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text) ? text : undefined;
}

/** These rules are about the id as it was written. The others read better with the parameter's name. */
const ABOUT_THE_ID: readonly FindingRule[] = ["misspelt-parameter", "padded-parameter"];

export function findingWords(finding: Finding, parameter: Parameter | null): string {
  const named = parameter && !ABOUT_THE_ID.includes(finding.rule);
  return findingDetail(
    named ? { ...finding, parameter: words("elements.quoted", { name: term(parameter.name) }) } : finding,
  );
}

export function warningsIn(findings: readonly Finding[], parameter: Parameter | null): Warning[] {
  const warnings = findings.filter(({ rule }) => severityOf(rule) !== "gap");
  return Array.from(
    groupBy(warnings, ({ rule }) => rule),
    ([rule, [first, ...others]]) => ({
      rule,
      title: findingTitle(rule),
      detail: findingWords(first, parameter),
      more: others.length,
    }),
  );
}

function locationPointWords({ parameter, statement }: Entry, point: LocationPoint): string {
  const { kilometre, value, latitude, longitude } = point;
  const there = parameter
    ? entryWords(entryOf(parameter.element, { id: statement.id, applicable: "Y", value }))
    : value;
  const along =
    kilometre.trim() !== "" && Number.isFinite(Number(kilometre)) ? kilometreWords(Number(kilometre)) : kilometre;
  const position = [latitude, longitude].filter(Boolean).join(", ");
  return `${along}${position && ` (${position})`}: ${there}`;
}

export function lineOf(entry: Entry, settings?: StateSettings): CellLine {
  const { datum, statement } = entry;
  const reference = datum?.kind === "yes-no" ? datum.link : undefined;
  return {
    text: withLocalWords(entryWords(entry), settings && localWords(entry, settings)),
    quiet: datum === null,
    reference,
    href: webAddress(datum?.kind === "text" ? datum.text : (reference ?? "")),
    locationPoints: statement.locationPoints?.map((point) => locationPointWords(entry, point)),
  };
}

/** Exact repeats count once, and the steps of a gradient profile are summed up: the chart has them all. */
export function linesOf(entries: readonly Entry[], settings?: StateSettings): CellLine[] {
  const isStep = ({ datum, statement }: Entry): boolean => datum?.kind === "gradients" && !statement.locationPoints;
  const steps = entries
    .filter(isStep)
    .flatMap(({ datum }) => (datum?.kind === "gradients" ? datum.steps : []))
    .sort((a, b) => (a.kilometre ?? 0) - (b.kilometre ?? 0));
  const lines = entries.filter((entry) => !isStep(entry)).map((entry) => lineOf(entry, settings));
  return [...(steps.length > 0 ? [{ text: stepsWords(steps), steps }] : []), ...distinct(lines)];
}

const distinct = <Item>(items: readonly Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** The Table 1 value, where it tells the reader something that the stated values do not. */
export function derivedLines({ parameter, entries, derived }: Row): CellLine[] {
  if (!derived) return [];
  const given = derived.state === "given";
  // Written out, it would repeat the point's position for each of its lines.
  const combined = parameter.key === "pointLocation" && derived.values.length > 0;
  const text = combined ? words("elements.sheet.combinedLocation") : derivedWords(parameter, derived);
  const mark = derived.fit === "approximate" && given ? "approximate" : "derived";
  if (entries.length === 0) return [{ text, mark, quiet: derived.values.length === 0 }];
  const adds = derived.values.length > 0 && (mark === "approximate" || entries.every(({ datum }) => !datum));
  if (!adds) return [];
  const asStated = text === [...new Set(entries.map(entryWords))].join("; ");
  return [{ text: words(asStated ? "elements.sheet.takenAsIs" : "elements.sheet.inTable1", { value: text }), mark }];
}

export function cellOf(lines: readonly CellLine[], findings: readonly Finding[], parameter: Parameter | null): Cell {
  return {
    lines: lines.length > 0 ? lines : [{ text: stateWords("absent"), quiet: true }],
    gap: findings.some(({ rule }) => severityOf(rule) === "gap" && rule !== "beyond-xml"),
    warnings: warningsIn(findings, parameter),
  };
}
