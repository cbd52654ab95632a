/** A stretch of a route over which one value holds. */
export interface Span<Value> {
  /** In metres from the route's start. */
  readonly from: number;
  readonly to: number;
  readonly value: Value;
}

/** Joins neighbours that say the same. */
export function merged<Value>(spans: readonly Span<Value>[]): Span<Value>[] {
  const joined: Span<Value>[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    if (last?.to === span.from && JSON.stringify(last.value) === JSON.stringify(span.value))
      joined[joined.length - 1] = { ...last, to: span.to };
    else joined.push(span);
  }
  return joined;
}

export const spanAt = <Value>(spans: readonly Span<Value>[], metres: number): Span<Value> | undefined =>
  spans.findLast(({ from, to }) => from <= metres && metres <= to);

export const spansWithin = <Value>(spans: readonly Span<Value>[], from: number, to: number): Span<Value>[] =>
  spans.filter((span) => span.from < to && span.to > from);
