/**
 * Repeatable chance (xorshift32). Each element draws from a stream of its own name,
 * so that a change to one line leaves all others as they were in the last release.
 */
export class Random {
  private state: number;

  constructor(...name: readonly (string | number)[]) {
    let hash = 0x811c9dc5;
    for (const character of name.join("/")) {
      hash = Math.imul(hash ^ character.charCodeAt(0), 0x85ebca6b);
      hash ^= hash >>> 15;
    }
    this.state = hash || 1;
  }

  between(low: number, high: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return low + ((this.state >>> 0) / 2 ** 32) * (high - low);
  }

  /** Both bounds are inclusive. */
  whole(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<T>(options: readonly T[]): T {
    const option = options[this.whole(0, options.length - 1)];
    if (option === undefined) throw new RangeError("There is nothing to pick from.");
    return option;
  }
}
