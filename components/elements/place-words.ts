import { dayWords } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import type { AnyElement } from "@/lib/network/elements";
import type { Validity } from "@/lib/network/validity";
import type { Completeness } from "@/lib/validation/report";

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
