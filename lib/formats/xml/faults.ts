import type { Finding } from "../../validation/findings";
import { countLines } from "./text";

/** What the parser has been given since the last complete piece of markup, and the line where that starts. */
export interface Unsettled {
  readonly text: string;
  readonly line: number;
}

const CAUSES = [
  ["entity", /entity/],
  ["outside", /outside of root|only one root|unmatched closing/],
  ["declaration", /declaration|version|encoding|standalone|processing instruction|^expected|name\/value/],
  ["duplicate", /duplicate attribute/],
  ["attribute", /attribute/],
  ["comment", /comment/],
  ["tag", /tag/],
  ["character", /disallowed/],
] as const;

/** Sorts saxes' English messages into causes that can be put into any language. */
export const causeOf = (error: Error): string =>
  CAUSES.find(([, pattern]) => pattern.test(error.message))?.[0] ?? "other";

/** Comments, instructions, CDATA and a DOCTYPE may hold any "&", even if the text ends within them. */
const EXEMPT = /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<!DOCTYPE[^[>]*(?:\[.*?(?:\]\s*>|$)|>|$)/gs;
/** An "&" that opens no predefined entity or character reference, unless the text is cut off there. */
const SUSPECT = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);|#?\w*$)([\w.:-]{1,40};)?/;

/** saxes takes all from an "&" to the next ";" for an entity's name, and so complains many lines late or never. */
export function ampersandFault(unsettled: Unsettled): (Finding & { line: number }) | undefined {
  const text = unsettled.text.replace(EXEMPT, (exempt) => "\n".repeat(countLines(exempt)));
  const match = SUSPECT.exec(text);
  if (!match) return undefined;
  const line = unsettled.line + countLines(text.slice(0, match.index));
  return match[1] ? { rule: "unknown-entity", value: match[0], line } : { rule: "bare-ampersand", line };
}
