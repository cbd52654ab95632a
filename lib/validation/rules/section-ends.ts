import { parameterByKey } from "../../catalogue/catalogue";
import { kilometresOn } from "../../crosswalk/place-readings";
import type { PointById, PointPlace } from "../../crosswalk/reading";
import type { SectionOfLine } from "../../network/elements";
import { placeIn } from "../../network/states";
import { metresBetween } from "../distance";
import type { Flaw } from "../flaw";
import { FARTHEST_KILOMETRE } from "./places";

export type SectionOutline = Pick<SectionOfLine, "line" | "start" | "end" | "lengthKilometres">;

const LENGTH = parameterByKey("section", "sectionLength");

/** Kilometres jump where a line was rebuilt, and a point's position is somewhere within it. */
const TOLERANCE_KILOMETRES = 1;
/** No section is this long, and none winds a hundred times as far as the straight line. */
const LONGEST_SECTION_KILOMETRES = 500;
const METRES_RATIO = 100;

const inKilometres = (kilometres: number): string => String(Number(kilometres.toFixed(3)));

/** Of the kilometres that the two ends have on the line, the difference that fits the length best. */
function kilometreSpan(
  { line, lengthKilometres }: SectionOutline,
  start: PointPlace,
  end: PointPlace,
): number | undefined {
  const usable = (point: PointPlace): number[] =>
    kilometresOn(line, point).filter((kilometre) => Math.abs(kilometre) <= FARTHEST_KILOMETRE);
  const misfit = (span: number): number => Math.abs(Math.abs(span) - lengthKilometres);
  const [best] = usable(start)
    .flatMap((from) => usable(end).map((to) => to - from))
    .sort((a, b) => misfit(a) - misfit(b));
  return best;
}

function lengthFlaws(length: number, span: number | undefined, straight: number | undefined): Flaw[] {
  const flaw = (rule: Flaw["rule"], expected: number): Flaw => ({
    rule,
    parameter: LENGTH,
    value: String(length),
    expected: inKilometres(expected),
  });
  if (length <= 0) return [];
  const otherwise = Math.max(Math.abs(span ?? 0), straight ?? 0);
  const inMetres = otherwise > 0.05 && length > METRES_RATIO * otherwise;
  if (inMetres || length > LONGEST_SECTION_KILOMETRES) return [flaw("length-in-metres", length / 1000)];

  const flaws: Flaw[] = [];
  if (span !== undefined && Math.abs(Math.abs(span) - length) > TOLERANCE_KILOMETRES)
    flaws.push(flaw("kilometres-against-length", Math.abs(span)));
  if (straight !== undefined && straight > length + TOLERANCE_KILOMETRES)
    flaws.push(flaw("shorter-than-straight", straight));
  return flaws;
}

function endFlaws(id: string, point: PointPlace | undefined, line: string): Flaw[] {
  if (!point) return [{ rule: "missing-end-point", value: id }];
  return kilometresOn(line, point).length > 0 ? [] : [{ rule: "missing-kilometre", value: id, expected: line }];
}

/** A section against its two points. What a missing or misplaced point causes is reported once, not again here. */
export function sectionEnds(section: SectionOutline, state: string, pointById: PointById): Flaw[] {
  const [start, end] = [pointById(section.start), pointById(section.end)];
  const flaws = endFlaws(section.start, start, section.line);
  if (section.end !== section.start) flaws.push(...endFlaws(section.end, end, section.line));
  if (!start || !end) return flaws;

  const span = kilometreSpan(section, start, end);
  if (span !== undefined && span < 0) flaws.push({ rule: "falling-kilometres", value: inKilometres(-span) });
  const trusted = [start, end].every(({ position }) => ["inside", "unknown-state"].includes(placeIn(state, position)));
  const straight = trusted ? metresBetween(start.position, end.position) / 1000 : undefined;
  return [...flaws, ...lengthFlaws(section.lengthKilometres, span, straight)];
}
