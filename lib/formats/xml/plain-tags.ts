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
const PLAIN = new RegExp(`^(${SPACE}*)(?:${END_TAG}|${START_TAG})`);

/** The plain piece that the text begins with, if there is one. */
export function readPlain<Tag>(text: string, handler: ParserHandler<Tag>): TagPiece<Tag> | undefined {
  const match = PLAIN.exec(text);
  if (!match) return undefined;
  const { 0: whole, 1: space = "", 2: closed, 3: name = "", 4: written = "", 5: closing } = match;
  const characters = whole.length;
  const lines = countLines(whole);
  if (closed) return { kind: "end", tag: null, name: closed, characters, linesBefore: 0, lines, canRepeat: true };

  const attributes = attributesIn(written);
  if (!attributes) return undefined;
  const tag = handler.interpret(name, attributes);
  const kind = closing ? "empty" : "start";
  return { kind, tag, name, characters, linesBefore: countLines(space), lines, canRepeat: true };
}

/** Nothing if one is repeated. */
function attributesIn(written: string): Record<string, string> | undefined {
  const attributes: Record<string, string> = {};
  const parts = written.split('"');
  for (let at = 1; at < parts.length; at += 2) attributes[parts[at - 1]?.slice(0, -1).trim() ?? ""] = parts[at] ?? "";
  return Object.keys(attributes).length === (parts.length - 1) / 2 ? attributes : undefined;
}
