const GREATER_THAN = 0x3e;
const LESS_THAN = 0x3c;
const SLASH = 0x2f;
const SPACE = 0x20;

/** Whole characters of UTF-8. Most of a file is only compared with what came before, and never made into text. */
export class Chunk {
  readonly length: number;
  private readonly view: DataView;

  constructor(readonly bytes: Buffer) {
    this.length = bytes.length;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  text(start: number, end: number): string {
    return this.bytes.toString(undefined, start, end);
  }

  /** The place behind the next ">", or the end of the chunk. */
  endOfPiece(start: number): number {
    const { bytes, length } = this;
    for (let at = start; at < length; at++) if (bytes[at] === GREATER_THAN) return at + 1;
    return length;
  }

  /** Whether only space stands between this place and an end tag. */
  hasEndTagAt(start: number): boolean {
    const { bytes, length } = this;
    let at = start;
    while (at + 2 < length && (bytes[at] ?? 0) <= SPACE) at++;
    return at + 2 < length && bytes[at] === LESS_THAN && bytes[at + 1] === SLASH;
  }

  /** A small number that equal bytes share. */
  hash(start: number, end: number): number {
    const { view } = this;
    let hash = 0;
    let at = start;
    for (; at + 4 <= end; at += 4) hash = mixed(hash, view.getInt32(at, true));
    for (; at < end; at++) hash = mixed(hash, view.getUint8(at));
    return hash >>> 2;
  }

  /** Whether the bytes from `start` on are those of the other chunk from `place` on. */
  repeats(start: number, other: Chunk, place: number, length: number): boolean {
    if (start + length > this.length) return false;
    const own = this.view;
    const theirs = other.view;
    let at = 0;
    for (; at + 4 <= length; at += 4)
      if (own.getInt32(start + at, true) !== theirs.getInt32(place + at, true)) return false;
    for (; at < length; at++) if (own.getUint8(start + at) !== theirs.getUint8(place + at)) return false;
    return true;
  }
}

function mixed(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
