/** Tags so plain that they cannot be faulty: ASCII names, and values with nothing to decode. The rest is for saxes. */
import type { ParserHandler, TagPiece } from "./piece-parser";
import { countLines } from "./text";

const SPACE = String.raw`[ \t\r\n]`;
const NAME = String.raw`[A-Za-z][\w.:-]*`;
const VALUE = String.raw`[^"<>&\0-\x1f\ud800-\udfff\ufffe\uffff]*`;
const ATTRIBUTES = `(?:${SPACE}+${NAME}="${VALUE}"){0,16}${SPACE}*`;

const END_TAG = `</(${NAME})>`;
/** An element with only space in it is one piece, like one that closes itself. */
const START_TAG = String.raw`<(${NAME})(${ATTRIBUTES})(?:(/>|>${SPACE}*</\3>)|>)`;
const PLAIN = new RegExp(`(${SPACE}*)(?:${END_TAG}|${START_TAG})`, "y");

/** Where the plain piece that begins here ends, if one does. */
export function endOfPlain(text: string, start: number): number | undefined {
  PLAIN.lastIndex = start;
  return PLAIN.test(text) ? PLAIN.lastIndex : undefined;
}

/** Takes one piece, as `endOfPlain` cuts it. */
export function readPlain<Tag>(text: string, handler: ParserHandler<Tag>): TagPiece<Tag> | undefined {
  PLAIN.lastIndex = 0;
  const match = PLAIN.exec(text);
  if (!match) return undefined;
  const [, space = "", closed, name = "", written = "", closing] = match;
  const lines = countLines(text);
  if (closed) return { kind: "end", tag: null, name: closed, linesBefore: 0, lines, canRepeat: true };

  const attributes = attributesIn(written);
  if (!attributes) return undefined;
  const tag = handler.interpret(name, attributes);
  return { kind: closing ? "empty" : "start", tag, name, linesBefore: countLines(space), lines, canRepeat: true };
}

/** Nothing if one is repeated. */
function attributesIn(written: string): Record<string, string> | undefined {
  const attributes: Record<string, string> = {};
  const parts = written.split('"');
  for (let at = 1; at < parts.length; at += 2) attributes[parts[at - 1]?.slice(0, -1).trim() ?? ""] = parts[at] ?? "";
  return Object.keys(attributes).length === (parts.length - 1) / 2 ? attributes : undefined;
}
