import type { MacroElement } from "../../network/elements";
import { severityOf, type Finding } from "../../validation/findings";
import { ReadingStopped } from "../delivery";
import { exceeded, type Limits } from "../limits";
import { excerpt, localName } from "../xml/text";
import { XmlScanner, type XmlHandler } from "../xml/scanner";
import { readMacroElement } from "./read-elements";
import { TagReader, type Tag, type XmlElement } from "./tags";

/** What a document holds, in its order, before it is known which member state each thing belongs to. */
export type Content =
  | { readonly type: "state"; readonly state: string; readonly version: string }
  | { readonly type: "element"; readonly element: MacroElement }
  | { readonly type: "finding"; readonly finding: Finding };

const NO_CHILDREN: readonly XmlElement[] = [];
const MOST_FINDINGS_PER_ELEMENT = 1000;
const MOST_WARNINGS_PER_DOCUMENT = 1000;

/** Gathers each child of the root into a small tree, and turns that into the model. */
export class RinfDocument implements XmlHandler<Tag> {
  readonly scanner: XmlScanner<Tag>;
  private readonly tags = new TagReader();
  private readonly path: (XmlElement & { children: XmlElement[] })[] = [];
  private readonly warned = new Set<string>();
  private contents: Content[] = [];
  private elementStart = 0;
  private elementCount = 0;
  /** Of the root's child that is being read. */
  private findingCount = 0;
  private isFaulty = false;

  constructor(
    private readonly source: string,
    private readonly limits: Limits,
  ) {
    this.scanner = new XmlScanner(this, limits);
  }

  /** Hands over what has been read since the last call. */
  take(): Content[] {
    const { contents } = this;
    this.contents = [];
    return contents;
  }

  root(name: string, line: number): void {
    if (name.toLowerCase() === "html") this.stop({ rule: "foreign-file", value: "html", line });
    if (localName(name) !== "RINFData") this.stop({ rule: "foreign-xml", value: excerpt(name), line });
  }

  interpret(name: string, attributes: Readonly<Record<string, string>>): Tag {
    return this.tags.read(name, attributes);
  }

  isOneOff({ layout }: Tag): boolean {
    return layout?.isOneOff === true;
  }

  open(tag: Tag, line: number): void {
    const element = { tag, line, children: [] };
    this.place(element);
    this.path.push(element);
  }

  close(): void {
    const element = this.path.pop();
    if (element && this.path.length === 1) this.finish(element);
  }

  empty(tag: Tag, line: number): void {
    const element = { tag, line, children: NO_CHILDREN };
    this.place(element);
    if (this.path.length === 1) this.finish(element);
  }

  /** Once for each cause: an attribute that a country adds may stand on every parameter. */
  warn(finding: Finding): void {
    const cause = [finding.rule, finding.value, finding.expected].join(" ");
    if (this.warned.has(cause) || this.warned.size >= MOST_WARNINGS_PER_DOCUMENT) return;
    this.warned.add(cause);
    this.contents.push({ type: "finding", finding });
  }

  stop(finding: Finding): never {
    throw new ReadingStopped(this.source, finding);
  }

  private place(element: XmlElement): void {
    const { tag, line } = element;
    const { path } = this;
    if (path.length <= 1) this.begin(line);
    else this.checkSize();

    const parent = path.at(-1);
    if (!tag.layout) {
      if (parent?.tag.layout)
        this.warn({ rule: "unknown-element", value: excerpt(tag.name), expected: parent.tag.name, line });
      return;
    }
    for (const name of tag.unknownAttributes)
      this.warn({ rule: "unknown-attribute", value: excerpt(name), expected: tag.name, line });
    if (!parent) return;
    // Skipping a misplaced tunnel or parameter could turn a restriction into a pass, so it is an error.
    if (tag.layout.parent !== parent.tag.name)
      this.report({ rule: "misplaced-element", value: tag.name, expected: excerpt(parent.tag.name), line });
    else if (path.length > 1) parent.children.push(element);
  }

  private begin(line: number): void {
    if (this.elementCount++ > this.limits.elements) this.stop(exceeded("elements", this.limits, line));
    this.elementStart = this.scanner.position;
    this.findingCount = 0;
    this.isFaulty = false;
  }

  private checkSize(): void {
    if (this.scanner.position - this.elementStart > this.limits.elementCharacters)
      this.stop(exceeded("elementCharacters", this.limits, this.path[1]?.line));
  }

  private finish(child: XmlElement): void {
    if (child.tag.name === "MemberStateCode") this.readState(child);
    else if (child.tag.layout?.parent === "RINFData") {
      const element = readMacroElement(child, (finding) => this.report(finding));
      if (!this.isFaulty) this.contents.push({ type: "element", element });
    }
  }

  private readState({ tag, line }: XmlElement): void {
    const { Code: code = "", Version: version } = tag.attributes;
    if (!/^[A-Za-z]{2}$/.test(code.trim())) this.stop({ rule: "invalid-state", value: excerpt(code), line });
    this.contents.push({ type: "state", state: code.trim().toUpperCase(), version: version ?? "" });
    if (version === undefined) this.report({ rule: "missing-attribute", value: tag.name, expected: "Version", line });
  }

  private report(finding: Finding): void {
    const isFirstError = !this.isFaulty && severityOf(finding.rule) === "error";
    if (isFirstError) this.isFaulty = true;
    if (isFirstError || this.findingCount++ < MOST_FINDINGS_PER_ELEMENT)
      this.contents.push({ type: "finding", finding });
  }
}
