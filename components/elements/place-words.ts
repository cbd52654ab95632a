import { LOCALE } from "@/lib/language/messages";
import { words } from "@/lib/language/words";
import type { AnyElement } from "@/lib/network/elements";
import type { IsoDate, Validity } from "@/lib/network/validity";
import type { Completeness } from "@/lib/validation/report";

const REGIONS = new Intl.DisplayNames(LOCALE, { type: "region" });
const DAYS = new Intl.DateTimeFormat(LOCALE, { dateStyle: "medium", timeZone: "UTC" });

/** The EU writes EL for Greece and UK for the United Kingdom. */
export function stateName(state: string): string {
  const region = state === "EL" ? "GR" : state === "UK" ? "GB" : state;
  return (/^[A-Z]{2}$/.test(region) && REGIONS.of(region)) || state;
}

export const dayWords = (date: IsoDate): string =>
  Number.isNaN(Date.parse(date)) ? date : DAYS.format(new Date(date));

export function validityWords({ start, end }: Validity): string {
  if (start && end) return words("elements.validity.between", { start: dayWords(start), end: dayWords(end) });
  if (start) return words("elements.validity.from", { start: dayWords(start) });
  return end ? words("elements.validity.until", { end: dayWords(end) }) : words("elements.validity.always");
}

export const lengthWords = (metres: number): string => words("elements.page.kilometres", { kilometres: metres / 1000 });

export const roundLengthWords = (metres: number): string =>
  words("elements.page.wholeKilometres", { kilometres: metres / 1000 });

export const shareWords = ({ required, met }: Completeness): string =>
  required > 0 ? words("elements.page.share", { share: met / required }) : words("elements.page.nothingRequired");

export const lineName = (line: string): string => line || words("elements.line.unnamed");

export const lineTitle = (line: string): string => words("elements.line.title", { line: lineName(line) });

export const memberName = (element: AnyElement): string =>
  words(`elements.member.${element.kind}`, { id: ("id" in element && element.id) || words("elements.withoutId") });
