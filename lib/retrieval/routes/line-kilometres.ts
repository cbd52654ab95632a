import type { PointInForce, SectionInForce } from "../../network/in-force";

/** A point's kilometre on a section's line, as the section's own dataset gives it. */
function kilometreOn({ dataset, stated }: SectionInForce, { descriptions }: PointInForce): number | null {
  const locations = descriptions.find((description) => description.dataset === dataset)?.stated.railwayLocations;
  return locations?.find(({ line }) => line === stated.line)?.kilometre ?? null;
}

/** The kilometres of the line at which a train enters a section, and at which it leaves it. */
export type KilometreRun = readonly [entry: number, exit: number];

/** Kilometres and lengths are measured to different places within a point. */
const [SLACK_METRES, SLACK_SHARE] = [300, 0.25];

/** Null where a kilometre is missing, or where the two do not fit the section's length, as across a break in the count. */
export function kilometreRun(section: SectionInForce, from: PointInForce, to: PointInForce): KilometreRun | null {
  const [entry, exit] = [kilometreOn(section, from), kilometreOn(section, to)];
  if (entry === null || exit === null || entry === exit) return null;
  const misfit = Math.abs(Math.abs(exit - entry) * 1000 - section.lengthMetres);
  return misfit <= SLACK_METRES + SLACK_SHARE * section.lengthMetres ? [entry, exit] : null;
}
