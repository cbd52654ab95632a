import { Marks } from "./marks";

type Pairs = readonly [sources: ArrayLike<number>, targets: ArrayLike<number>];

/** Leads from each row of one list to any number of rows of another. */
export class Links {
  /** The targets of a source lie between its start and the next one's. */
  private readonly starts: Int32Array;
  private readonly targets: Int32Array;

  constructor(
    sourceCount: number,
    private readonly targetCount: number,
    [sources, targets]: Pairs,
  ) {
    const starts = new Int32Array(sourceCount + 1);
    const raise = (source: number, by: number): number => (starts[source] = (starts[source] ?? 0) + by);
    for (let pair = 0; pair < sources.length; pair++) raise(sources[pair] ?? 0, 1);
    for (let source = 1; source <= sourceCount; source++) raise(source, starts[source - 1] ?? 0);
    this.targets = new Int32Array(sources.length);
    for (let pair = sources.length - 1; pair >= 0; pair--)
      this.targets[raise(sources[pair] ?? 0, -1)] = targets[pair] ?? 0;
    this.starts = starts;
  }

  targetsOf(source: number): Int32Array {
    return this.targets.subarray(this.starts[source], this.starts[source + 1]);
  }

  follow(marks: Marks): Marks {
    const { starts, targets } = this;
    const reached = Marks.none(this.targetCount);
    for (const source of marks.rows())
      for (let at = starts[source] ?? 0; at < (starts[source + 1] ?? 0); at++) reached.add(targets[at] ?? 0);
    return reached;
  }
}

export const rowNumbers = (count: number): Int32Array => new Int32Array(count).map((_, row) => row);
