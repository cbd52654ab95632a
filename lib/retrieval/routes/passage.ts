import { runsThatWay } from "../../compatibility/assessor";
import { lowest } from "../../compatibility/offers";
import type { PointInForce, TrackInForce } from "../../network/in-force";
import { kilometreRun, type KilometreRun } from "./line-kilometres";
import type { SectionStep, Trace } from "./trace";

/** One section as a route runs through it. */
export interface Passage {
  readonly step: SectionStep;
  /** In metres from the route's start. */
  readonly from: number;
  readonly to: number;
  readonly entry: PointInForce;
  readonly exit: PointInForce;
  readonly kilometres: KilometreRun | null;
  /** The track that was judged, or without a train the fastest in the running direction. Null on a link. */
  readonly track: TrackInForce | null;
}

/** In km/h. Zero is a placeholder. */
export const lineSpeedOf = (track: TrackInForce | null): number | null =>
  (track && lowest(track.values.infrastructure, "maxSpeed")) || null;

function trackOf({ track, section, forward }: SectionStep): TrackInForce | null {
  if (track || section.link) return track;
  const own = section.tracks.filter((candidate) => runsThatWay(candidate, forward));
  const [fastest = null] = (own.length > 0 ? own : section.tracks).toSorted(
    (a, b) => (lineSpeedOf(b) ?? 0) - (lineSpeedOf(a) ?? 0),
  );
  return fastest;
}

export function passagesOf({ steps, points }: Trace): Passage[] {
  const passages: Passage[] = [];
  for (const step of steps) {
    const [entry, exit, from] = [points[step.fromIndex], points[step.toIndex], passages.at(-1)?.to ?? 0];
    if (step.kind !== "section" || !entry || !exit) continue;
    const kilometres = kilometreRun(step.section, entry, exit);
    passages.push({ step, from, to: from + step.lengthMetres, entry, exit, kilometres, track: trackOf(step) });
  }
  return passages;
}

/** Where a kilometre of the line lies on the route. What lies beyond the section is at its nearer end. */
export function metresAt({ from, to }: Passage, [entry, exit]: KilometreRun, kilometre: number): number {
  const share = Math.min(1, Math.max(0, (kilometre - entry) / (exit - entry)));
  return Math.round(from + share * (to - from));
}
