const WORD_BITS = 32;

/** A set of row numbers, a bit for each. Work on it grows with what is marked, hardly with the number of rows. */
export class Marks {
  private constructor(private readonly words: Int32Array) {}

  static none(rowCount: number): Marks {
    return new Marks(new Int32Array(Math.ceil(rowCount / WORD_BITS)));
  }

  static all(rowCount: number): Marks {
    const marks = Marks.none(rowCount);
    const whole = Math.floor(rowCount / WORD_BITS);
    marks.words.fill(~0, 0, whole);
    for (let row = whole * WORD_BITS; row < rowCount; row++) marks.add(row);
    return marks;
  }

  static where<Item>(items: readonly Item[], holds: (item: Item, row: number) => boolean): Marks {
    const marks = Marks.none(items.length);
    items.forEach((item, row) => {
      if (holds(item, row)) marks.add(row);
    });
    return marks;
  }

  add(row: number): void {
    this.words[row >> 5] = (this.words[row >> 5] ?? 0) | (1 << row);
  }

  has(row: number): boolean {
    return ((this.words[row >> 5] ?? 0) & (1 << row)) !== 0;
  }

  and({ words: others }: Marks): Marks {
    const words = this.words.slice();
    for (let at = 0; at < words.length; at++) words[at] = (words[at] ?? 0) & (others[at] ?? 0);
    return new Marks(words);
  }

  or({ words: others }: Marks): Marks {
    const words = this.words.slice();
    for (let at = 0; at < words.length; at++) words[at] = (words[at] ?? 0) | (others[at] ?? 0);
    return new Marks(words);
  }

  /** In rising order. */
  rows(): number[] {
    const { words } = this;
    const rows: number[] = [];
    for (let at = 0; at < words.length; at++)
      for (let word = words[at] ?? 0; word !== 0; word &= word - 1)
        rows.push((at + 1) * WORD_BITS - 1 - Math.clz32(word & -word));
    return rows;
  }
}
