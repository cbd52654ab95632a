import { parseDecimal } from "../../catalogue/datum";
import type { Coded, Element, LocationPoint, Statement } from "../../network/elements";
import { ALWAYS, type IsoDate, type Validity } from "../../network/validity";
import type { Finding } from "../../validation/findings";
import { BoundedMap } from "../bounded-map";
import { excerpt } from "../xml/text";
import { decimalText, spellingKey } from "./spellings";
import type { XmlElement } from "./tags";
import type { ElementName } from "./vocabulary";

/** An xs:date, or the day of an xs:dateTime. */
const DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?)?(Z|[+-]\d\d:\d\d)?$/;

const KNOWN_DAYS = new BoundedMap<IsoDate>();

function parseDay(text: string): IsoDate | undefined {
  const known = KNOWN_DAYS.get(text);
  if (known) return known;
  const day = text.slice(0, 10);
  // Date rolls 30 February over into March.
  if (!DATE.test(text) || new Date(day).getUTCDate() !== Number(day.slice(8))) return undefined;
  KNOWN_DAYS.set(text, day);
  return day;
}

const where = ({ tag }: XmlElement, attribute: string): string =>
  attribute === "Value" ? tag.name : `${tag.name} ${attribute}`;

/**
 * Reads the fields of one element and notes how they were spelt. After a fault it reports, gives
 * a blank and goes on, so that one reading shows every fault.
 */
export class Fields {
  private spellings: Record<string, string> | undefined;

  constructor(
    readonly element: XmlElement,
    readonly report: (finding: Finding) => void,
  ) {}

  all(name: ElementName): XmlElement[] {
    return this.element.children.filter((child) => child.tag.name === name);
  }

  atLeastOne(name: ElementName): XmlElement[] {
    const children = this.all(name);
    if (children.length === 0) this.report({ rule: "missing-child", expected: name, line: this.element.line });
    return children;
  }

  optional(name: ElementName): XmlElement | undefined {
    return this.first(this.all(name));
  }

  one(name: ElementName): XmlElement | undefined {
    return this.first(this.atLeastOne(name));
  }

  text(child: XmlElement | undefined, attribute = "Value", repeat = 0): string {
    const written = child && this.required(child, attribute);
    return child && written !== undefined ? this.spelt(child, attribute, repeat, written.trim(), written) : "";
  }

  value(name: ElementName): string {
    return this.text(this.one(name));
  }

  optionalValue(name: ElementName): string | null {
    const child = this.optional(name);
    const text = this.text(child);
    if (text !== "") return text;
    // A blank id is no id, but the export gives its element back.
    if (child) this.noteSpelling(spellingKey(name, "Value", 0, ""), child.tag.attributes.Value ?? "");
    return null;
  }

  pointId(name: ElementName): string {
    const child = this.one(name);
    if (child?.tag.attributes.Value?.trim() === "")
      this.report({ rule: "empty-point-id", expected: name, line: child.line });
    return this.text(child);
  }

  coded(name: ElementName): Coded {
    const child = this.one(name);
    const code = this.text(child);
    return child?.tag.attributes.OptionalValue === undefined
      ? { code }
      : { code, label: this.text(child, "OptionalValue") };
  }

  decimal(child: XmlElement | undefined, attribute = "Value", repeat = 0): number {
    if (!child) return 0;
    const written = this.numeral(child, attribute);
    const number = parseDecimal(written.trim()) ?? 0;
    this.spelt(child, attribute, repeat, decimalText(number), written);
    return number;
  }

  /** To be called last, when all spellings are known. */
  rest(parameters: readonly XmlElement[] = this.element.children): Element {
    const statements: Statement[] = [];
    const statementLines: number[] = [];
    for (const parameter of parameters) {
      const statement = parameter.tag.layout?.isStatement && this.statement(parameter);
      if (!statement) continue;
      statements.push(statement);
      statementLines.push(parameter.line);
    }
    const validity = this.validity();
    return { validity, statements, spellings: this.spellings, origin: { line: this.element.line, statementLines } };
  }

  private statement(parameter: XmlElement): Statement | undefined {
    const { statement, layout } = parameter.tag;
    if (!statement) {
      if (layout?.attributes.includes("ID")) this.required(parameter, "ID");
      this.required(parameter, "IsApplicable");
      return undefined;
    }
    if (parameter.children.length === 0) return statement;
    return { ...statement, locationPoints: parameter.children.map((child) => this.locationPoint(child)) };
  }

  private locationPoint(child: XmlElement): LocationPoint {
    const [latitude, longitude] = ["Latitude", "Longitude"].map((attribute) =>
      attribute in child.tag.attributes ? this.numeral(child, attribute) : undefined,
    );
    const kilometre = this.numeral(child, "Kilometer");
    return { kilometre, value: this.required(child, "Value") ?? "", latitude, longitude };
  }

  /** A number as written, but with a decimal point. */
  private numeral(child: XmlElement, attribute: string): string {
    const written = this.required(child, attribute);
    if (written === undefined) return "";
    const isNumber = parseDecimal(written.trim()) !== undefined;
    if (isNumber && !written.includes(",")) return written;
    const rule = isNumber ? "decimal-comma" : "unreadable-number";
    this.report({ rule, value: excerpt(written), expected: where(child, attribute), line: child.line });
    return written.replace(",", ".");
  }

  private validity(): Validity {
    const start = this.day("ValidityDateStart");
    const end = this.day("ValidityDateEnd");
    return start === null && end === null ? ALWAYS : { start, end };
  }

  private day(attribute: string): IsoDate | null {
    const { element } = this;
    const written = element.tag.attributes[attribute];
    if (written === undefined || written.trim() === "") return null;
    const day = parseDay(written.trim());
    if (day) return this.spelt(element, attribute, 0, day, written);
    this.report({ rule: "unreadable-date", value: excerpt(written), expected: attribute, line: element.line });
    return null;
  }

  private first(children: readonly XmlElement[]): XmlElement | undefined {
    const second = children[1];
    if (second) this.report({ rule: "repeated-child", value: second.tag.name, line: second.line });
    return children[0];
  }

  private required({ tag, line }: XmlElement, attribute: string): string | undefined {
    const written = tag.attributes[attribute];
    if (written === undefined) this.report({ rule: "missing-attribute", value: tag.name, expected: attribute, line });
    return written;
  }

  private spelt({ tag }: XmlElement, attribute: string, repeat: number, canonical: string, written: string): string {
    if (written !== canonical) this.noteSpelling(spellingKey(tag.name, attribute, repeat, canonical), written);
    return canonical;
  }

  private noteSpelling(key: string, written: string): void {
    // Hardly two elements have the same keys, and for a plain object V8 would make a hidden class of each.
    (this.spellings ??= Object.create(null) as Record<string, string>)[key] = written;
  }
}
