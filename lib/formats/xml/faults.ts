import type { Finding } from "../../validation/findings";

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

export const countLines = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

/** Text of the file, short enough for a message. */
export const excerpt = (text: string): string => (text.length > 80 ? `${text.slice(0, 80)}…` : text);

/** The first "&" that opens no predefined entity, unless the text ends there, or a comment, CDATA or instruction. */
const SUSPECT = /<[!?]|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);|#?\w*$)([\w.:-]{1,40};)?/;

/** saxes takes all from an "&" to the next ";" for an entity's name, and so complains many lines late or never. */
export function ampersandFault({ text, line }: Unsettled): Finding | undefined {
  const match = SUSPECT.exec(text);
  if (!match?.[0].startsWith("&")) return undefined;
  const place = line + countLines(text.slice(0, match.index));
  return match[1] ? { rule: "unknown-entity", value: match[0], line: place } : { rule: "bare-ampersand", line: place };
}
