/** Where on a route something holds. The browser loads this file too. */

/** Its ends as indexes into the route's points. At a point they are the same. */
export type Span = readonly [fromIndex: number, toIndex: number];

export interface Extent {
  readonly spans: readonly Span[];
  readonly lengthMetres: number;
  /** How many operational points it holds at. */
  readonly points: number;
}

interface Part {
  readonly fromIndex: number;
  readonly toIndex: number;
}

/** Neighbours and overlaps become one. A point within a stretch is not named again. */
export function spansOf(parts: readonly Part[]): Span[] {
  const spans: [number, number][] = [];
  for (const { fromIndex, toIndex } of parts.toSorted((a, b) => a.fromIndex - b.fromIndex)) {
    const last = spans.at(-1);
    if (last && fromIndex <= last[1]) last[1] = Math.max(last[1], toIndex);
    else spans.push([fromIndex, toIndex]);
  }
  return spans;
}

/** The distance of each point from the start. */
export function metresAlong(sections: readonly { readonly lengthMetres: number }[]): number[] {
  let metres = 0;
  return [0, ...sections.map(({ lengthMetres }) => (metres += lengthMetres))];
}

export const lengthOfSpan = (along: readonly number[], [from, to]: Span): number =>
  (along[to] ?? 0) - (along[from] ?? 0);

/** A section or a point counts once, however many of the parts are on it. */
export function extentOf(parts: readonly Part[], along: readonly number[]): Extent {
  const spans = spansOf(parts);
  return {
    spans,
    lengthMetres: spans.reduce((sum, span) => sum + lengthOfSpan(along, span), 0),
    points: spans.filter(([from, to]) => from === to).length,
  };
}
