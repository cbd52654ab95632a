/** Round figures at which to cut a long list of values into a chart's bars. */
import type { Bound } from "./requirement";

const MOST_BANDS = 10;
const ROUND = [1, 1.5, 2, 3, 5];

const tidy = (figure: number): number => Number(figure.toPrecision(6));

function roundFigures(least: number, most: number): number[] {
  // Radii and lengths span powers of ten, and the interest lies at the low end.
  if (least > 0 && most / least > 20) {
    const first = Math.floor(Math.log10(least));
    const powers = Array.from({ length: Math.ceil(Math.log10(most)) - first }, (_, index) => 10 ** (first + index));
    return powers.flatMap((power) => ROUND.map((figure) => tidy(figure * power)));
  }
  const power = 10 ** Math.floor(Math.log10((most - least) / MOST_BANDS));
  const step = power * ([1, 2, 5].find((factor) => (most - least) / (factor * power) < MOST_BANDS) ?? 10);
  return Array.from({ length: MOST_BANDS + 1 }, (_, index) => tidy((Math.ceil(least / step) + index) * step));
}

/** The figures come and go mildest first. The strictest always stays. */
export function cutsAmong(kind: Bound["kind"], figures: readonly number[]): number[] {
  const [mildest = 0, strictest = 0] = [figures[0], figures.at(-1)];
  if (figures.length <= MOST_BANDS) return [...figures];
  const [least, most] = [Math.min(mildest, strictest), Math.max(mildest, strictest)];
  const inside = roundFigures(least, most).filter((figure) => figure > least && figure < most);
  return [...(kind === "atMost" ? inside.reverse() : inside), strictest].slice(-MOST_BANDS);
}
