/** The register does not say which tracks connect inside a point. These are the signs that a train must change ends. */
import type { Position } from "../../network/elements";
import type { PointInForce, SectionInForce } from "../../network/in-force";
import { metresBetween } from "../../validation/distance";
import { kilometreRun } from "./line-kilometres";
import type { Trace } from "./trace";

/** Strongest first. */
export type ReversalSign = "same-section" | "kilometres" | "geometry";

export interface Reversal {
  readonly point: string;
  /** Its place in the route's `points`. */
  readonly index: number;
  readonly sign: ReversalSign;
}

/** A section, seen from the point in question. */
interface Arm {
  readonly section: SectionInForce;
  readonly farEnd: PointInForce;
}

/** Two lines that leave a point closer together than this leave it on the same side. */
const SHARP_DEGREES = 50;
/** Positions are too rough to give the direction of anything shorter. */
const LEAST_CHORD_METRES = 200;
/** A section that is much longer than its chord winds, and one that is much shorter has an end in the wrong place. */
const [LEAST_STRAIGHTNESS, MOST_STRAIGHTNESS] = [0.7, 1.5];

function bearing(from: Position, to: Position): number {
  const east = (to.longitude - from.longitude) * Math.cos((from.latitude * Math.PI) / 180);
  return (Math.atan2(east, to.latitude - from.latitude) * 180) / Math.PI;
}

function showsDirection({ position }: PointInForce, { section, farEnd }: Arm): boolean {
  const chord = metresBetween(position, farEnd.position);
  const straightness = chord / section.lengthMetres;
  return chord >= LEAST_CHORD_METRES && straightness >= LEAST_STRAIGHTNESS && straightness <= MOST_STRAIGHTNESS;
}

function turnsSharply(point: PointInForce, back: Arm, onward: Arm): boolean {
  const turn = Math.abs(
    bearing(point.position, back.farEnd.position) - bearing(point.position, onward.farEnd.position),
  );
  return Math.min(turn, 360 - turn) < SHARP_DEGREES && showsDirection(point, back) && showsDirection(point, onward);
}

/** Undefined unless both sections lie on one line, with kilometres that can be trusted. */
function kilometresTurn(point: PointInForce, back: Arm, onward: Arm): boolean | undefined {
  if (back.section.dataset !== onward.section.dataset || back.section.stated.line !== onward.section.stated.line)
    return undefined;
  const [one, other] = [back, onward].map(({ section, farEnd }) => kilometreRun(section, point, farEnd));
  return one && other ? one[0] < one[1] === other[0] < other[1] : undefined;
}

function signAt(point: PointInForce, back: Arm, onward: Arm): ReversalSign | null {
  if (back.section === onward.section) return "same-section";
  const byKilometres = kilometresTurn(point, back, onward);
  if (byKilometres !== undefined) return byKilometres ? "kilometres" : null;
  return turnsSharply(point, back, onward) ? "geometry" : null;
}

export function reversalsOf({ points, steps }: Trace): Reversal[] {
  const sections = steps.filter((step) => step.kind === "section").map(({ section }) => section);
  return sections.flatMap((section, index) => {
    const [before, previous, point, next] = [sections[index - 1], points[index - 1], points[index], points[index + 1]];
    if (!before || !previous || !point || !next) return [];
    const sign = signAt(point, { section: before, farEnd: previous }, { section, farEnd: next });
    return sign ? [{ point: point.id, index, sign }] : [];
  });
}
