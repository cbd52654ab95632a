// Where a new section lies on a train's run. Position 1 is the start of the second section, and 1.5 is within it.
import { isBefore } from "./local-time";
import { isSamePlace, type JourneySection, type SectionEnd } from "./message";

export interface Span {
  readonly from: number;
  readonly to: number;
}

function byTime(run: readonly JourneySection[], { time }: SectionEnd): number | undefined {
  if (!time || run.some(({ origin, destination }) => !origin.time || !destination.time)) return undefined;
  const index = run.findIndex(({ destination }) => isBefore(time, destination.time));
  if (index < 0) return run.length;
  return isBefore(run[index]?.origin.time, time) ? index + 0.5 : index;
}

/** Of a train that runs the same stretch twice, the run that is nearest in time. */
function sameSection({ origin, destination }: JourneySection, run: readonly JourneySection[]): Span | undefined {
  const apart = (other: JourneySection): number =>
    Math.abs(Date.parse(other.origin.time ?? "") - Date.parse(origin.time ?? ""));
  const [same] = run
    .filter((other) => isSamePlace(other.origin, origin) && isSamePlace(other.destination, destination))
    .sort((a, b) => apart(a) - apart(b));
  return same && { from: run.indexOf(same), to: run.indexOf(same) + 1 };
}

/** Location codes decide. Times, which shift with every delay, only place an end that the run does not name. */
function otherSection({ origin, destination }: JourneySection, run: readonly JourneySection[]): Span | undefined {
  const find = (side: "origin" | "destination", end: SectionEnd, least = 0): number | undefined => {
    const index = run.findIndex((section, at) => at >= least && isSamePlace(section[side], end));
    return index < 0 ? undefined : index + (side === "origin" ? 0 : 1);
  };
  const sharedStart = find("origin", origin);
  const start = sharedStart ?? find("destination", origin);
  const sharedEnd = find("destination", destination, start);
  const end = sharedEnd ?? find("origin", destination, start);
  const [from, to] = [start ?? byTime(run, origin), end ?? byTime(run, destination)];
  if (start !== undefined && end !== undefined) return { from: start, to: end };
  // A section that shares one end with an older one takes at least a part of it.
  if (sharedStart !== undefined) return { from: sharedStart, to: Math.max(sharedStart + 0.5, to ?? sharedStart + 1) };
  if (sharedEnd !== undefined) return { from: Math.min(sharedEnd - 0.5, from ?? sharedEnd), to: sharedEnd };
  if (end !== undefined) return { from: Math.min(end, from ?? end), to: end };
  return from === undefined ? undefined : { from, to: Math.max(from, to ?? from) };
}

/** Undefined where neither codes nor times tell. */
export const spanOf = (section: JourneySection, run: readonly JourneySection[]): Span | undefined =>
  sameSection(section, run) ?? otherSection(section, run);

/** Of sections that follow each other. Only their outer ends count. */
export function spanOfAll(sections: readonly JourneySection[], run: readonly JourneySection[]): Span {
  const spans = sections.flatMap((section) => spanOf(section, run) ?? []);
  const from = spans[0]?.from ?? run.length;
  return { from, to: Math.max(from, spans.at(-1)?.to ?? from) };
}

export const coveredBy = <Item>({ from, to }: Span, run: readonly Item[]): Item[] =>
  run.slice(Math.floor(from), Math.ceil(to));

/** A message's sections, parted wherever one does not start at the end of the one before. */
export function unbroken(sections: readonly JourneySection[]): JourneySection[][] {
  const stretches: JourneySection[][] = [];
  for (const [index, section] of sections.entries()) {
    const before = sections[index - 1];
    if (before && isSamePlace(before.destination, section.origin)) stretches.at(-1)?.push(section);
    else stretches.push([section]);
  }
  return stretches;
}
