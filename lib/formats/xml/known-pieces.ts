import { BoundedMap } from "../bounded-map";
import type { Limits } from "../limits";
import type { ParserHandler, TagPiece } from "./piece-parser";
import { endOfPlain, readPlain } from "./plain-tags";
import { detached } from "./text";

export interface Known<Tag> {
  readonly text: string;
  readonly piece: TagPiece<Tag>;
  /** What followed it the last time. */
  next: Known<Tag> | undefined;
}

/** The pieces that need no parser between two tags: the plain ones, and those that it has accepted before. */
export class KnownPieces<Tag> {
  private readonly byText = new BoundedMap<Known<Tag>>();
  private readonly longestPlain: number;
  private last: Known<Tag> | undefined;

  constructor(
    private readonly handler: ParserHandler<Tag>,
    limits: Limits,
  ) {
    this.longestPlain = Math.min(limits.attributeCharacters, limits.markupCharacters);
  }

  at(text: string, start: number): Known<Tag> | undefined {
    const { last } = this;
    // Four tags in five follow the same one as before, and comparing costs a fraction of looking up.
    const guess = last?.next;
    if (guess && text.slice(start, start + guess.text.length) === guess.text) return (this.last = guess);

    const known = this.lookUp(text.slice(start, endOfPlain(text, start) ?? text.indexOf(">", start) + 1));
    // The end of a chunk may have parted an element from its end tag. Expecting that half would part it ever after.
    if (last && known && text.includes(">", start + known.text.length)) last.next = known;
    return (this.last = known);
  }

  add(text: string, piece: TagPiece<Tag>): Known<Tag> {
    const known = { text, piece, next: undefined };
    if (piece.kind === "end" || !this.handler.isOneOff(piece.tag)) this.byText.set(text, known);
    return known;
  }

  private lookUp(slice: string): Known<Tag> | undefined {
    const known = this.byText.get(slice);
    if (known || slice.length > this.longestPlain) return known;
    const text = detached(slice);
    const piece = readPlain(text, this.handler);
    return piece && this.add(text, piece);
  }
}
