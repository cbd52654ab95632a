// Where a new section lies on a train's run. Position 1 is the start of the second section, and 1.5 is within it.
import { isBefore } from "./local-time";
import { locationCodeOf, type JourneySection, type SectionEnd } from "./message";

export interface Span {
  readonly from: number;
  readonly to: number;
}

export const isSamePlace = (a: SectionEnd, b: SectionEnd): boolean => locationCodeOf(a) === locationCodeOf(b);

function byTime(run: readonly JourneySection[], { time }: SectionEnd): number | undefined {
  if (!time || run.some(({ origin, destination }) => !origin.time || !destination.time)) return undefined;
  const index = run.findIndex(({ destination }) => isBefore(time, destination.time));
  if (index < 0) return run.length;
  return isBefore(run[index]?.origin.time, time) ? index + 0.5 : index;
}

/** Location codes decide. Times, which shift with every delay, only place an end that the run does not name. */
export function spanOf({ origin, destination }: JourneySection, run: readonly JourneySection[]): Span {
  const find = (side: "origin" | "destination", end: SectionEnd, least = 0): number | undefined => {
    const index = run.findIndex((section, at) => at >= least && isSamePlace(section[side], end));
    return index < 0 ? undefined : index + (side === "origin" ? 0 : 1);
  };
  const sharedStart = find("origin", origin);
  const start = sharedStart ?? find("destination", origin);
  const sharedEnd = find("destination", destination, start);
  const end = sharedEnd ?? find("origin", destination, start);
  if (start !== undefined) {
    if (end !== undefined) return { from: start, to: end };
    const overlap = sharedStart === undefined ? 0 : 0.5;
    return { from: start, to: Math.max(start + overlap, byTime(run, destination) ?? start + 2 * overlap) };
  }
  if (end !== undefined) {
    const latest = sharedEnd === undefined ? end : end - 0.5;
    return { from: Math.min(latest, byTime(run, origin) ?? latest), to: end };
  }
  const from = byTime(run, origin) ?? run.length;
  return { from, to: Math.max(from, byTime(run, destination) ?? from) };
}
