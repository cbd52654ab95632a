import type { CodeList } from "../../catalogue/code-list";
import { isCalendarDay } from "../../catalogue/datum";
import type { Coded, Position } from "../../network/elements";
import type { Validity } from "../../network/validity";
import type { Finding } from "../../validation/findings";
import type { Node } from "./graph";
import { readConcept } from "./simple-values";
import { numberIn } from "./terms";

/** Follows the properties in turn. */
export const along = (from: Node, ...path: readonly string[]): Node[] =>
  path.reduce((nodes, property) => nodes.flatMap((node) => node.get(property)), [from]);

/** The first of several ways to say a thing that a file uses. */
export const firstOf = (...ways: readonly (readonly Node[])[]): readonly Node[] =>
  ways.find((nodes) => nodes.length > 0) ?? [];

const WKT_POINT = /^\s*(?:<([^>]*)>)?\s*POINT\s*[ZM]*\s*\(\s*([^\s()]+)\s+([^\s()]+)(?:\s[^()]*)?\)\s*$/i;

/** Of GeoSPARQL's reference systems, only its default has the longitude first. Projected ones are not converted. */
function positionInWkt(text: string): Position | undefined {
  const [, system = "CRS84", x, y] = WKT_POINT.exec(text) ?? [];
  const [first, second] = [Number(x), Number(y)];
  if (!Number.isFinite(first + second)) return undefined;
  if (system.endsWith("CRS84")) return { longitude: first, latitude: second };
  return /EPSG\/0\/(4326|4258)$/.test(system) ? { latitude: first, longitude: second } : undefined;
}

/** Reads what an element must have exactly one of. After a fault it reports, and gives a stand-in. */
export class Fields {
  constructor(
    readonly subject: Node,
    private readonly report: (finding: Finding) => void,
  ) {}

  /** The same text in several languages is one value: the one without a language, or else the first by its tag. */
  optional(name: string, nodes: readonly Node[] = this.subject.get(name)): Node | undefined {
    const [first, ...others] = nodes.toSorted((a, b) => a.language.localeCompare(b.language));
    const differing = others.filter(({ text }) => text.trim() !== first?.text.trim());
    if (differing.some(({ language }) => language === first?.language)) this.fault("repeated-property", name);
    else if (differing.length > 0) this.fault("other-languages", name);
    return first;
  }

  one(name: string, nodes: readonly Node[] = this.subject.get(name)): Node | undefined {
    if (nodes.length === 0) this.fault("missing-property", name);
    return this.optional(name, nodes);
  }

  text(name: string, nodes?: readonly Node[]): string {
    return this.one(name, nodes)?.text.trim() ?? "";
  }

  number(name: string, nodes: readonly Node[] = this.subject.get(name)): number {
    const distinct = new Map(nodes.map((node) => [numberIn(node) ?? node.text, node]));
    const term = this.one(name, [...distinct.values()]);
    const number = term && numberIn(term);
    if (term && number === undefined) this.unreadable("unreadable-number", name, term);
    return number ?? 0;
  }

  coded(name: string, list: CodeList): Coded {
    const term = this.one(name);
    return { code: term ? readConcept(list, term) : "" };
  }

  position(name: string, geometries: readonly Node[]): Position {
    const of = (property: string): Node[] => geometries.flatMap((geometry) => geometry.get(property));
    const shapes = of("gsp:asWKT");
    const latitudes = of("wgs:lat");
    const longitudes = of("wgs:long");
    // An outline or a second reference system may stand beside the point.
    const position = shapes.map(({ text }) => positionInWkt(text)).find(Boolean);
    if (position) return position;
    if (latitudes.length > 0)
      return { latitude: this.number("wgs:lat", latitudes), longitude: this.number("wgs:long", longitudes) };
    if (shapes[0]) this.unreadable("unreadable-geometry", name, shapes[0]);
    else this.fault("missing-property", name);
    return { latitude: 0, longitude: 0 };
  }

  validity(): Validity {
    const day = (bound: string, former: string): string | null => {
      const instants = along(this.subject, "era:validity", bound);
      const dates = instants.flatMap((instant) =>
        firstOf(...["Date", "DateTimeStamp", "DateTime"].map((form) => instant.get(`time:inXSD${form}`)), [instant]),
      );
      const term = this.optional(bound, firstOf(dates, this.subject.get(former)));
      const text = term?.text.trim().slice(0, 10) ?? "";
      if (term && text !== "" && !isCalendarDay(text)) this.unreadable("unreadable-date", bound, term);
      return text || null;
    };
    return { start: day("time:hasBeginning", "era:validityStartDate"), end: day("time:hasEnd", "era:validityEndDate") };
  }

  fault(rule: Finding["rule"], expected: string): void {
    this.report({ rule, value: this.subject.text, expected });
  }

  private unreadable(rule: Finding["rule"], name: string, { text }: Node): void {
    this.report({ rule, value: text.slice(0, 200), expected: `<${this.subject.text}> ${name}` });
  }
}
