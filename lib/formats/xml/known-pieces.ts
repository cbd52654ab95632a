import type { Limits } from "../limits";
import { Chunk } from "./chunk";
import type { ParserHandler, TagPiece } from "./piece-parser";
import { readPlain } from "./plain-tags";

export interface Known<Tag> {
  readonly piece: TagPiece<Tag>;
  /** In bytes. */
  readonly length: number;
  /** Where its bytes are kept. */
  readonly place: number;
  /** What followed it the last time. */
  next: Known<Tag> | undefined;
}

const MOST_PIECES = 50_000;
const MOST_BYTES = 4 * 1024 * 1024;

/** The pieces that need no parser between two tags: the plain ones, and those that it has accepted before. */
export class KnownPieces<Tag> {
  /** By the hash of their first tag. Only comparing the bytes tells whether one is the piece in hand. */
  private readonly byHash = new Map<number, Known<Tag>>();
  private readonly kept = new Chunk(Buffer.allocUnsafe(MOST_BYTES));
  private keptBytes = 0;
  private readonly longest: number;
  private last: Known<Tag> | undefined;

  constructor(
    private readonly handler: ParserHandler<Tag>,
    limits: Limits,
  ) {
    this.longest = Math.min(limits.attributeCharacters, limits.markupCharacters, MOST_BYTES);
  }

  at(chunk: Chunk, start: number): Known<Tag> | undefined {
    // Four tags in five follow the same one as before, and comparing costs a fraction of looking up.
    const guess = this.last?.next;
    if (guess && chunk.repeats(start, this.kept, guess.place, guess.length)) return (this.last = guess);

    const end = chunk.endOfPiece(start);
    const known = this.byHash.get(chunk.hash(start, end));
    if (known && chunk.repeats(start, this.kept, known.place, known.length)) return this.follow(known);
    return this.read(chunk, start, end);
  }

  add(chunk: Chunk, start: number, length: number, piece: TagPiece<Tag>): Known<Tag> {
    if (!this.isWorthKeeping(chunk, start, length, piece)) return { piece, length, place: -1, next: undefined };
    if (this.byHash.size >= MOST_PIECES || this.keptBytes + length > MOST_BYTES) this.forget();
    const known = { piece, length, place: this.keptBytes, next: undefined };
    this.keptBytes += chunk.bytes.copy(this.kept.bytes, known.place, start, start + length);
    this.byHash.set(chunk.hash(start, chunk.endOfPiece(start)), known);
    return this.follow(known);
  }

  private read(chunk: Chunk, start: number, tagEnd: number): Known<Tag> | undefined {
    const end = chunk.hasEndTagAt(tagEnd) ? chunk.endOfPiece(tagEnd) : tagEnd;
    if (end - start > this.longest) return undefined;
    const text = chunk.text(start, end);
    const piece = readPlain(text, this.handler);
    return piece && this.add(chunk, start, (piece.characters === text.length ? end : tagEnd) - start, piece);
  }

  private isWorthKeeping(chunk: Chunk, start: number, length: number, piece: TagPiece<Tag>): boolean {
    if (length > this.longest) return false;
    // The end of a chunk may have parted an element from its end tag. Expecting that half would part it ever after.
    if (piece.kind === "start" && chunk.endOfPiece(start + length) === chunk.length) return false;
    return piece.kind === "end" || !this.handler.isOneOff(piece.tag);
  }

  private follow(known: Known<Tag>): Known<Tag> {
    if (this.last) this.last.next = known;
    return (this.last = known);
  }

  private forget(): void {
    this.byHash.clear();
    this.keptBytes = 0;
    this.last = undefined;
  }
}
