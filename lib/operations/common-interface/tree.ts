import { SaxesParser } from "saxes";
import { DEFAULT_LIMITS } from "../../formats/limits";
import { decoderFor, encodingOf } from "../../formats/xml/decoder";
import { excerpt } from "../../formats/xml/text";
import { SoapFault } from "./fault";

export interface Attribute {
  readonly uri: string;
  readonly local: string;
  readonly value: string;
}

/** An element that knows its namespace and its own source, since a payload is kept as it came. */
export interface SoapElement {
  readonly uri: string;
  readonly local: string;
  readonly attributes: readonly Attribute[];
  /** The namespaces that it declares, by prefix. */
  readonly declared: Readonly<Record<string, string>>;
  readonly parent?: SoapElement;
  readonly children: SoapElement[];
  text: string;
  source: string;
}

/** Null where the bytes are not of that encoding. */
export function decoded(bytes: Buffer, encoding: string): string | null {
  const decoder = decoderFor(encoding);
  const result = decoder?.write(bytes);
  return result?.valid && !decoder?.isCutShort() ? result.text : null;
}

/** The root element. A document type is refused (SOAP 1.1, section 3), so no entity is ever resolved. */
export function treeOf(bytes: Buffer, encoding = encodingOf(bytes.subarray(0, 4096))): SoapElement {
  const text = decoded(bytes, encoding)?.trimStart();
  if (text === undefined) throw new SoapFault("notXml", excerpt(encoding));
  const saxes = new SaxesParser({ xmlns: true, defaultXMLVersion: "1.0", forceXMLVersion: true });
  const open: { readonly element: SoapElement; readonly start: number }[] = [];
  const roots: SoapElement[] = [];

  function addText(more: string): void {
    const element = open.at(-1)?.element;
    if (element) element.text += more;
  }

  saxes.on("doctype", () => {
    throw new SoapFault("doctype");
  });
  saxes.on("opentag", ({ uri, local, attributes, ns: declared }) => {
    if (open.length > DEFAULT_LIMITS.nesting) throw new SoapFault("tooDeep");
    const parent = open.at(-1)?.element;
    const content = { children: [], text: "", source: "" };
    const element = { uri, local, attributes: Object.values(attributes), declared, parent, ...content };
    (parent?.children ?? roots).push(element);
    open.push({ element, start: text.lastIndexOf("<", saxes.position - 1) });
  });
  saxes.on("closetag", () => {
    const closed = open.pop();
    if (closed) closed.element.source = text.slice(closed.start, saxes.position);
  });
  saxes.on("text", addText);
  saxes.on("cdata", addText);
  saxes.on("error", ({ message }) => {
    throw new SoapFault("notXml", excerpt(message));
  });
  saxes.write(text).close();
  if (!roots[0]) throw new SoapFault("notXml");
  return roots[0];
}

/** By local names, since clients differ in which elements they qualify. */
export const childAt = (element: SoapElement | undefined, ...path: readonly string[]): SoapElement | undefined =>
  path.reduce((parent, name) => parent?.children.find(({ local }) => local === name), element);

export const textAt = (element: SoapElement | undefined, ...path: readonly string[]): string =>
  childAt(element, ...path)?.text.trim() ?? "";

export const holds = (element: SoapElement, isSought: (element: SoapElement) => boolean): boolean =>
  isSought(element) || element.children.some((child) => holds(child, isSought));
