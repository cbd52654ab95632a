import { SaxesParser, type SaxesTagPlain } from "saxes";
import type { Finding } from "../../validation/findings";
import { BoundedMap } from "../bounded-map";
import { exceeded, type Limits } from "../limits";
import { ampersandFault, causeOf, countLines, excerpt } from "./faults";

export interface XmlHandler<Tag> {
  /** Called before the root's attributes are parsed, so that a foreign file is not blamed for its syntax. */
  root(name: string, line: number): void;
  /** Must depend on its arguments alone: the result also stands for later tags that are written alike. */
  interpret(name: string, attributes: Readonly<Record<string, string>>): Tag;
  open(tag: Tag, line: number): void;
  close(): void;
  /** An element that closes itself. */
  empty(tag: Tag, line: number): void;
  warn(finding: Finding): void;
  stop(finding: Finding): never;
}

/** An element that closes itself, with the white space before it. */
interface Repeat<Tag> {
  readonly tag: Tag;
  readonly linesBefore: number;
  readonly lines: number;
}

/** V8 keeps a whole chunk alive for any slice of it. */
const detached = (text: string): string => Buffer.from(text).toString();

/**
 * Feeds saxes in pieces that end at a ">". National files repeat the same few thousand tags, so a
 * piece that saxes has accepted between two tags is looked up from then on, and not parsed again.
 */
export class XmlScanner<Tag> {
  /** Characters read so far. */
  position = 0;
  private readonly parser = new SaxesParser({ xmlns: false, defaultXMLVersion: "1.0", forceXMLVersion: true });
  private readonly repeats = new BoundedMap<Repeat<Tag>>();
  private readonly openNames: string[] = [];
  private stage: "start" | "prolog" | "root" | "after-root" = "start";
  private linesNotParsed = 0;
  private unsettled = "";
  private unsettledLine = 1;
  private tagLine = 1;
  /** What the piece in hand has brought. */
  private seen: { tag?: SaxesTagPlain; closes?: true; aside?: true; text?: true } = {};

  constructor(
    private readonly handler: XmlHandler<Tag>,
    private readonly limits: Limits,
  ) {
    const { parser } = this;
    parser.on("opentagstart", ({ name }) => this.startTag(name));
    parser.on("opentag", (tag) => (this.seen.tag = tag));
    parser.on("closetag", () => (this.seen.closes = true));
    parser.on("text", (text) => this.noteText(text));
    parser.on("cdata", (text) => this.noteText(text));
    parser.on("comment", () => (this.seen.aside = true));
    parser.on("doctype", (text) => this.noteDoctype(text));
    parser.on("error", (error) => this.fail(error));
  }

  get line(): number {
    return this.parser.line + this.linesNotParsed;
  }

  get hasBegun(): boolean {
    return this.stage !== "start";
  }

  write(chunk: string): void {
    const text = this.stage === "start" ? this.skipLeadingSpace(chunk) : chunk;
    for (let start = 0, end; start < text.length; start = end) {
      end = text.indexOf(">", start) + 1 || text.length;
      const piece = text.slice(start, end);
      this.position += piece.length;
      const repeat = this.isBetweenTags() ? this.repeats.get(piece) : undefined;
      if (repeat) {
        this.handler.empty(repeat.tag, this.line + repeat.linesBefore);
        this.linesNotParsed += repeat.lines;
      } else this.parse(detached(piece));
    }
  }

  end(): void {
    if (this.stage === "start") this.handler.stop({ rule: "empty-file", line: 1 });
    if (this.stage === "after-root") this.parser.close();
    else this.handler.stop(this.ampersandFault() ?? { rule: "truncated-xml", line: this.line });
  }

  private isBetweenTags(): boolean {
    return this.unsettled === "" && this.stage === "root" && this.openNames.length < this.limits.nesting;
  }

  private skipLeadingSpace(chunk: string): string {
    const text = chunk.trimStart();
    this.position += chunk.length - text.length;
    this.linesNotParsed += countLines(chunk.slice(0, chunk.length - text.length));
    if (this.position > this.limits.markupCharacters) this.handler.stop(exceeded("markupCharacters", this.limits, 1));
    if (text === "") return text;
    if (!text.startsWith("<")) this.handler.stop({ rule: "foreign-file", value: "other", line: this.line });
    if (/^<!doctype\s+html/i.test(text)) this.handler.stop({ rule: "foreign-file", value: "html", line: this.line });
    this.stage = "prolog";
    return text;
  }

  private parse(piece: string): void {
    const { line, limits } = this;
    const wasBetweenTags = this.isBetweenTags();
    if (this.unsettled === "") this.unsettledLine = line;
    this.unsettled += piece;
    if (this.unsettled.length > limits.markupCharacters)
      this.handler.stop(this.ampersandFault() ?? exceeded("markupCharacters", limits, this.unsettledLine));

    const seen: typeof this.seen = (this.seen = {});
    this.parser.write(piece);
    if (seen.tag) {
      const tag = this.openTag(seen.tag);
      if (seen.closes && wasBetweenTags && !seen.text)
        this.repeats.set(piece, { tag, linesBefore: this.tagLine - line, lines: this.line - line });
    } else if (seen.closes) {
      this.openNames.pop();
      this.handler.close();
    }
    if (seen.closes && this.openNames.length === 0) this.stage = "after-root";
    if (seen.tag ?? seen.closes ?? (seen.aside && piece.endsWith("-->"))) this.unsettled = "";
  }

  private startTag(name: string): void {
    // The parser has read one character beyond the name, and that may have ended the line.
    this.tagLine = this.parser.column === 0 ? this.line - 1 : this.line;
    if (this.stage === "prolog") {
      this.handler.root(name, this.tagLine);
      this.stage = "root";
    }
    if (this.openNames.length >= this.limits.nesting) this.handler.stop(exceeded("nesting", this.limits, this.tagLine));
  }

  private openTag({ name, attributes, isSelfClosing }: SaxesTagPlain): Tag {
    const { attributeCharacters } = this.limits;
    if (this.unsettled.length > attributeCharacters)
      if (Object.values(attributes).some((value) => value.length > attributeCharacters))
        this.handler.stop(exceeded("attributeCharacters", this.limits, this.tagLine));
    const tag = this.handler.interpret(name, attributes);
    if (isSelfClosing) this.handler.empty(tag, this.tagLine);
    else {
      this.openNames.push(name);
      this.handler.open(tag, this.tagLine);
    }
    return tag;
  }

  private noteText(text: string): void {
    const words = text.trimStart();
    if (words === "" || this.stage !== "root") return;
    this.seen.text = true;
    this.handler.warn({ rule: "stray-text", value: excerpt(words.trimEnd()), line: this.line - countLines(words) });
  }

  private noteDoctype(text: string): void {
    if (text.includes("[")) this.handler.warn({ rule: "ignored-dtd", line: this.line - countLines(text) });
  }

  private ampersandFault(): Finding | undefined {
    return ampersandFault({ text: this.unsettled, line: this.unsettledLine });
  }

  private fail(error: Error): never {
    const { line } = this;
    if (this.stage === "after-root") this.handler.stop({ rule: "broken-xml", value: "outside", line });
    const ampersand = this.ampersandFault();
    if (ampersand && (ampersand.line ?? line) <= line) this.handler.stop(ampersand);
    if (this.seen.closes) this.handler.stop({ rule: "mismatched-tag", expected: this.openNames.at(-1), line });
    this.handler.stop({ rule: "broken-xml", value: causeOf(error), line });
  }
}
