/** Where things lie along the diagram. All places are shares of its width, so that it needs no measuring. */
import type { Strip, StripPoint } from "@/lib/retrieval/routes/strip";

export interface Extent {
  readonly from: number;
  readonly to: number;
}

export const percent = (share: number): string => `${(100 * share).toFixed(4)}%`;

export const across = ({ from, to }: Extent, length: number): { left: string; width: string } => ({
  left: percent(from / length),
  width: percent((to - from) / length),
});

/** The index of the section at a place. At a point it is the one that begins there. */
export const sectionAt = ({ points }: Strip, metres: number): number =>
  Math.max(
    0,
    Math.min(
      points.length - 2,
      points.findLastIndex((point) => point.metres <= metres),
    ),
  );

export const extentOf = ({ points }: Strip, fromIndex: number, toIndex: number): Extent => ({
  from: points[fromIndex]?.metres ?? 0,
  to: points[toIndex]?.metres ?? 0,
});

/** The places of the route's points at both ends of an extent. */
export const pointsAround = (strip: Strip, { from, to }: Extent): { fromIndex: number; toIndex: number } => ({
  fromIndex: sectionAt(strip, from),
  toIndex: Math.max(
    sectionAt(strip, from) + 1,
    strip.points.findIndex(({ metres }) => metres >= to),
  ),
});

/** At most `most` multiples of 1, 2 or 5 times a power of ten. */
export function ticksAlong(length: number, most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(length / most));
  const step = power * ([1, 2, 5].find((factor) => power * factor * most >= length) ?? 10);
  return Array.from({ length: Math.floor(length / step) + 1 }, (_, index) => index * step);
}

/** The widths in pixels from which more names are written, each with the class that shows them. */
const TIERS = [
  [250, ""],
  [520, "hidden @min-[520px]:block"],
  [780, "hidden @min-[780px]:block"],
  [1200, "hidden @min-[1200px]:block"],
] as const;
const [LETTER_PIXELS, LONGEST_NAME_PIXELS, GAP_PIXELS] = [6, 112, 10];

export interface WrittenName {
  readonly point: StripPoint;
  /** How much of the name lies before its point: none at the start, half on the way, and all at the end. */
  readonly before: number;
  readonly shown: string;
}

/** The names that have room: the ends, then the places where something happens, then the largest stations. */
export function namesAlong({ points, lengthMetres }: Strip, zoom: number): WrittenName[] {
  const last = points.length - 1;
  const candidates = points
    .map((point, index) => {
      const rank = index === 0 || index === last ? 2 : Number(point.marks.some((mark) => mark !== "stop"));
      return { point, rank, before: index === 0 ? 0 : index === last ? 1 : 0.5 };
    })
    .sort((a, b) => b.rank - a.rank || b.point.importance - a.point.importance);

  const written = new Map<StripPoint, WrittenName>();
  for (const [width, shown] of TIERS) {
    const boxOf = ({ point, before }: Omit<WrittenName, "shown">): Extent => {
      const pixels = Math.min(LONGEST_NAME_PIXELS, LETTER_PIXELS * point.name.length);
      const from = (point.metres / lengthMetres) * width * zoom - before * pixels;
      return { from, to: from + pixels + GAP_PIXELS };
    };
    const taken = Array.from(written.values(), boxOf);
    for (const { point, before } of candidates) {
      const box = boxOf({ point, before });
      if (written.has(point) || taken.some(({ from, to }) => from < box.to && box.from < to)) continue;
      written.set(point, { point, before, shown });
      taken.push(box);
    }
  }
  return [...written.values()];
}
