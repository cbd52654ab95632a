import { SaxesParser } from "saxes";
import { DEFAULT_LIMITS } from "../limits";
import { ampersandFault, causeOf } from "../xml/faults";
import { countLines, excerpt } from "../xml/text";
import { Unreadable } from "./reading";

export interface XmlElement {
  /** Without its prefix: each version has a namespace of its own, and some senders use none. */
  readonly name: string;
  readonly line: number;
  readonly parent?: XmlElement;
  children: XmlElement[];
  text: string;
}

export const childrenNamed = (element: XmlElement | undefined, name: string): XmlElement[] =>
  element?.children.filter((child) => child.name === name) ?? [];

export const isBlank = ({ text, children }: XmlElement): boolean => text.trim() === "" && children.every(isBlank);

export const openPath = ({ parent, name }: XmlElement): string =>
  parent ? `${openPath(parent)}/${excerpt(name)}` : "";

/** The document, whose one child is the root. */
export function treeOf(whole: string): XmlElement {
  // XML allows nothing before the declaration, but templates put blank lines there.
  const text = whole.trimStart();
  const firstLine = countLines(whole.slice(0, whole.length - text.length)) + 1;
  const saxes = new SaxesParser({ xmlns: false });
  const line = (): number => saxes.line + firstLine - 1;
  const document: XmlElement = { name: "", line: 1, children: [], text: "" };
  let open = document;
  let closed = document;
  let depth = 0;

  saxes.on("doctype", () => {
    throw new Unreadable({ cause: /^<!doctype\s+html/i.test(text) ? "foreignFile" : "doctype", line: line() });
  });
  saxes.on("opentagstart", ({ name }) => {
    if (++depth > DEFAULT_LIMITS.nesting)
      throw new Unreadable({ cause: "tooDeep", expected: String(DEFAULT_LIMITS.nesting), line: line() });
    const element = { name: name.slice(name.indexOf(":") + 1), line: line(), parent: open, children: [], text: "" };
    open.children.push(element);
    open = element;
  });
  saxes.on("closetag", () => ([closed, open, depth] = [open, open.parent ?? document, depth - 1]));
  saxes.on("text", (more) => (open.text += more));
  saxes.on("cdata", (more) => (open.text += more));
  saxes.on("error", (error) => {
    const broken = (value: string, element: XmlElement, at = line()): Unreadable =>
      new Unreadable({ cause: "brokenXml", value, path: openPath(element) || "/", line: at });
    const ampersand = ampersandFault({ text, line: firstLine });
    if (ampersand && ampersand.line <= line()) throw broken("entity", open, ampersand.line);
    if (error.message.includes("unexpected close tag")) throw broken("unclosed", closed);
    throw broken(
      /unclosed tag|unexpected end|must contain a root/.test(error.message) ? "cutShort" : causeOf(error),
      open,
    );
  });
  saxes.write(text).close();
  return document;
}
