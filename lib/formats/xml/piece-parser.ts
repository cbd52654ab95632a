import { SaxesParser, type SaxesTagPlain } from "saxes";
import type { Finding } from "../../validation/findings";
import { exceeded, type Limits } from "../limits";
import { ampersandFault, causeOf } from "./faults";
import { countLines, excerpt } from "./text";

export interface ParserHandler<Tag> {
  /** Called before the root's attributes are parsed, so that a foreign file is not blamed for its syntax. */
  root(name: string, line: number): void;
  /** Must depend on its arguments alone: the result also stands for later tags that are written alike. */
  interpret(name: string, attributes: Readonly<Record<string, string>>): Tag;
  /** Such a tag will hardly come again, and is not worth remembering. */
  isOneOff(tag: Tag): boolean;
  warn(finding: Finding): void;
  stop(finding: Finding): never;
}

/** A piece of text that completes a tag. */
export type TagPiece<Tag> = {
  readonly name: string;
  readonly characters: number;
  readonly linesBefore: number;
  readonly lines: number;
  /** It is one whole tag within the root and white space, and so means the same between any two tags. */
  readonly canRepeat: boolean;
} & ({ readonly kind: "start" | "empty"; readonly tag: Tag } | { readonly kind: "end"; readonly tag: null });

/** What the piece in hand has brought. */
interface Seen {
  opened: SaxesTagPlain | null;
  closed: string | null;
  comment: boolean;
  text: boolean;
}

const nothingSeen = (): Seen => ({ opened: null, closed: null, comment: false, text: false });

/** V8 leaves a subclass more room for fields. Without it the eighth handler makes saxes five times slower. */
class Saxes extends SaxesParser<{ xmlns: false; defaultXMLVersion: "1.0"; forceXMLVersion: true }> {}

/** Judges pieces of XML with saxes, which resolves no DTD, and puts its complaints as findings. */
export class PieceParser<Tag> {
  isBetweenTags = false;
  /** How many of the open elements saxes has seen. */
  depth = 0;
  private readonly saxes = new Saxes({ xmlns: false, defaultXMLVersion: "1.0", forceXMLVersion: true });
  private stage: "prolog" | "root" | "after-root" = "prolog";
  private linesNotParsed = 0;
  /** All since the last tag or comment. */
  private unsettled = { text: "", line: 1 };
  private tagLine = 1;
  private seen = nothingSeen();

  constructor(
    private readonly handler: ParserHandler<Tag>,
    private readonly limits: Limits,
    private readonly openNames: readonly string[],
  ) {
    const { saxes } = this;
    saxes.on("opentagstart", ({ name }) => this.startTag(name));
    saxes.on("opentag", (tag) => (this.seen.opened = tag));
    saxes.on("closetag", ({ name }) => (this.seen.closed = name));
    saxes.on("text", (text) => this.noteText(text));
    saxes.on("cdata", (text) => this.noteText(text));
    saxes.on("comment", () => (this.seen.comment = true));
    saxes.on("doctype", (text) => this.noteDoctype(text));
    saxes.on("error", (error) => this.fail(error));
  }

  get line(): number {
    return this.saxes.line + this.linesNotParsed;
  }

  /** Takes text that starts on the given line and has no ">" before its end. */
  parse(text: string, line: number): TagPiece<Tag> | undefined {
    const { limits, unsettled, isBetweenTags } = this;
    // Catches up on the elements that were opened without the parser.
    for (; this.depth < this.openNames.length; this.depth++) this.saxes.write(`<${this.openNames[this.depth] ?? ""}>`);
    this.linesNotParsed = line - this.saxes.line;
    if (unsettled.text === "") unsettled.line = line;
    unsettled.text += text;
    if (unsettled.text.length > limits.markupCharacters)
      this.handler.stop(ampersandFault(unsettled) ?? exceeded("markupCharacters", limits, unsettled.line));

    const seen = (this.seen = nothingSeen());
    this.saxes.write(text);
    const piece = this.pieceOf(seen, text.length, line, isBetweenTags && !seen.text);
    if (piece && piece.kind !== "empty") this.depth += piece.kind === "start" ? 1 : -1;
    if (piece && this.depth === 0) this.stage = "after-root";
    if (piece || (seen.comment && text.endsWith("-->"))) unsettled.text = "";
    this.isBetweenTags = unsettled.text === "" && this.stage === "root";
    return piece;
  }

  end(line: number): void {
    if (this.stage === "after-root") this.saxes.close();
    else this.handler.stop(ampersandFault(this.unsettled) ?? { rule: "truncated-xml", line });
  }

  private pieceOf(
    { opened, closed }: Seen,
    characters: number,
    line: number,
    canRepeat: boolean,
  ): TagPiece<Tag> | undefined {
    const lines = this.line - line;
    if (!opened)
      return closed === null
        ? undefined
        : { kind: "end", tag: null, name: closed, characters, linesBefore: 0, lines, canRepeat };
    const { name, attributes, isSelfClosing } = opened;
    const longest = this.limits.attributeCharacters;
    if (this.unsettled.text.length > longest && Object.values(attributes).some(({ length }) => length > longest))
      this.handler.stop(exceeded("attributeCharacters", this.limits, this.tagLine));
    const tag = this.handler.interpret(name, attributes);
    return {
      kind: isSelfClosing ? "empty" : "start",
      tag,
      name,
      characters,
      linesBefore: this.tagLine - line,
      lines,
      canRepeat,
    };
  }

  private startTag(name: string): void {
    // saxes has read one character beyond the name, and that may have ended the line.
    this.tagLine = this.saxes.column === 0 ? this.line - 1 : this.line;
    if (this.stage !== "prolog") return;
    this.handler.root(name, this.tagLine);
    this.stage = "root";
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

  private fail(error: Error): never {
    const { line } = this;
    if (this.stage === "after-root") this.handler.stop({ rule: "broken-xml", value: "outside", line });
    const ampersand = ampersandFault(this.unsettled);
    if (ampersand && ampersand.line <= line) this.handler.stop(ampersand);
    if (this.seen.closed !== null)
      this.handler.stop({ rule: "mismatched-tag", expected: excerpt(this.seen.closed), line });
    this.handler.stop({ rule: "broken-xml", value: causeOf(error), line });
  }
}
