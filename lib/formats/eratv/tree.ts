import { SaxesParser } from "saxes";
import { findingDetail } from "../../language/finding-words";
import { words } from "../../language/words";
import type { Finding } from "../../validation/findings";
import { DEFAULT_LIMITS, exceeded } from "../limits";
import { binaryFormatOf } from "../source";
import { decoderFor, encodingOf } from "../xml/decoder";
import { ampersandFault, causeOf } from "../xml/faults";
import { countLines, excerpt } from "../xml/text";

/** A file that cannot be read, with the cause in words. */
export class UnreadableExport extends Error {
  constructor(cause: string, line?: number) {
    super(line === undefined ? cause : words("train.import.problem", { line, cause }));
  }
}

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  text: string;
}

function stop(finding: Finding): never {
  throw new UnreadableExport(findingDetail(finding), finding.line);
}

function textOf(bytes: Buffer): string {
  if (binaryFormatOf(bytes)) throw new UnreadableExport(words("train.import.foreign"));
  const encoding = encodingOf(bytes.subarray(0, 4096));
  const decoder = decoderFor(encoding) ?? stop({ rule: "unknown-encoding", value: encoding, line: 1 });
  const { text, valid } = decoder.write(bytes);
  if (valid && text.trim() === "") throw new UnreadableExport(words("train.import.empty"));
  if (!text.trimStart().startsWith("<")) throw new UnreadableExport(words("train.import.foreign"));
  if (!valid || decoder.isCutShort()) stop({ rule: "invalid-bytes", expected: encoding, line: countLines(text) + 1 });
  // It declares a code page, and is UTF-8 all the same.
  return decoder.isDoubtful() ? bytes.toString() : text;
}

/** The whole document. An export is small, and saxes resolves no DTD. */
export function treeOf(bytes: Buffer): XmlElement {
  const whole = textOf(bytes);
  const text = whole.trimStart();
  const firstLine = countLines(whole.slice(0, whole.length - text.length)) + 1;
  const saxes = new SaxesParser({ xmlns: false });
  const line = (): number => saxes.line + firstLine - 1;
  const document: XmlElement = { name: "", attributes: {}, children: [], text: "" };
  const open = [document];
  const addText = (more: string): void => void ((open.at(-1) ?? document).text += more);

  saxes.on("opentag", ({ name: qualified, attributes }) => {
    const name = qualified.slice(qualified.indexOf(":") + 1);
    if (open.length === 1 && name !== "VehicleType")
      throw new UnreadableExport(words("train.import.root", { name: excerpt(name) }), line());
    if (open.length > DEFAULT_LIMITS.nesting) stop(exceeded("nesting", DEFAULT_LIMITS, line()));
    const element = { name, attributes, children: [], text: "" };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  let closed = document;
  saxes.on("closetag", () => (closed = open.pop() ?? document));
  saxes.on("text", addText);
  saxes.on("cdata", addText);
  saxes.on("error", (error) => {
    const ampersand = ampersandFault({ text, line: firstLine });
    if (ampersand && ampersand.line <= line()) stop(ampersand);
    if (error.message.includes("unexpected close tag"))
      stop({ rule: "mismatched-tag", expected: excerpt(closed.name), line: line() });
    if (/unclosed tag|unexpected end|must contain a root/.test(error.message))
      throw new UnreadableExport(words("train.import.cutShort"), line());
    if (causeOf(error) === "outside") throw new UnreadableExport(words("train.import.outside"), line());
    stop({ rule: "broken-xml", value: causeOf(error), line: line() });
  });
  saxes.write(text).close();
  return document.children[0] ?? document;
}
