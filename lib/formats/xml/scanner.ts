import type { Finding } from "../../validation/findings";
import { exceeded, type Limits } from "../limits";
import { Chunk } from "./chunk";
import { KnownPieces } from "./known-pieces";
import { PieceParser, type ParserHandler, type TagPiece } from "./piece-parser";
import { countLines } from "./text";

export interface XmlHandler<Tag> extends ParserHandler<Tag> {
  open(tag: Tag, line: number): void;
  close(): void;
  /** An element that closes itself. */
  empty(tag: Tag, line: number): void;
}

/**
 * Cuts XML into pieces that end at a ">". Nine tags in ten of a national file repeat an earlier
 * one to the letter, and most others are plain. Only the rest goes to saxes.
 */
export class XmlScanner<Tag> {
  /** Characters read so far. */
  position = 0;
  line = 1;
  hasBegun = false;
  private readonly parser: PieceParser<Tag>;
  private readonly known: KnownPieces<Tag>;
  private readonly openNames: string[] = [];

  constructor(
    private readonly handler: XmlHandler<Tag>,
    private readonly limits: Limits,
  ) {
    this.parser = new PieceParser(handler, limits, this.openNames);
    this.known = new KnownPieces(handler, limits);
  }

  /** Takes whole characters of UTF-8. */
  write(bytes: Buffer): void {
    const chunk = new Chunk(this.hasBegun ? bytes : this.skipLeadingSpace(bytes));
    for (let start = 0, end; start < chunk.length; start = end) {
      const known = this.parser.isBetweenTags ? this.known.at(chunk, start) : undefined;
      end = known ? start + known.length : chunk.endOfPiece(start);
      if (known && this.fitsHere(known.piece)) {
        const { piece } = known;
        this.position += piece.characters;
        this.deliver(piece, this.line + piece.linesBefore);
        this.line += piece.lines;
      } else this.parse(chunk, start, end);
    }
  }

  end(): void {
    if (!this.hasBegun) this.handler.stop({ rule: "empty-file", line: 1 });
    this.parser.end(this.line);
  }

  /** An end tag goes to the parser if it is the wrong one, or if the parser saw its element open. */
  private fitsHere(piece: TagPiece<Tag>): boolean {
    return piece.kind !== "end" || (this.openNames.length > this.parser.depth && this.openNames.at(-1) === piece.name);
  }

  private parse(chunk: Chunk, start: number, end: number): void {
    const { parser, line } = this;
    const text = chunk.text(start, end);
    this.position += text.length;
    const piece = parser.parse(text, line);
    this.line = parser.line;
    if (!piece) return;
    if (piece.canRepeat) this.known.add(chunk, start, end - start, piece);
    this.deliver(piece, line + piece.linesBefore);
  }

  private deliver(piece: TagPiece<Tag>, line: number): void {
    const { handler, openNames } = this;
    if (piece.kind === "end") {
      openNames.pop();
      handler.close();
    } else if (openNames.length >= this.limits.nesting) handler.stop(exceeded("nesting", this.limits, line));
    else if (piece.kind === "empty") handler.empty(piece.tag, line);
    else {
      openNames.push(piece.name);
      handler.open(piece.tag, line);
    }
  }

  /** XML allows nothing before the declaration, but templates and editors put blank lines there. */
  private skipLeadingSpace(bytes: Buffer): Buffer {
    const whole = bytes.toString();
    const text = whole.trimStart();
    const space = whole.slice(0, whole.length - text.length);
    const rest = bytes.subarray(Buffer.byteLength(space));
    this.position += space.length;
    this.line += countLines(space);
    if (this.position > this.limits.markupCharacters) this.handler.stop(exceeded("markupCharacters", this.limits, 1));
    if (text === "") return rest;
    const foreign = (value: string): Finding => ({ rule: "foreign-file", value, line: this.line });
    if (!text.startsWith("<")) this.handler.stop(foreign("other"));
    if (/^<!doctype\s+html/i.test(text)) this.handler.stop(foreign("html"));
    this.hasBegun = true;
    return rest;
  }
}
