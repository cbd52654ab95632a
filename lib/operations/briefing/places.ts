import type { PointInForce } from "../../network/in-force";
import { metresAt } from "../../retrieval/routes/passage";
import type { Site } from "./sites";

/**
 * How well the register knows a place.
 * - spot: it gives the kilometre.
 * - point: its values change at this operational point. The sign beside the track may stand well before or after it.
 * - section: somewhere between the two points.
 * - stretch: all the way between them.
 */
export type Precision = "spot" | "point" | "section" | "stretch";

export interface End {
  /** From the route's start. */
  readonly metres: number;
  /** For a spot, the point before it or after it. */
  readonly point: { readonly id: string; readonly name: string };
  readonly line: string;
  /** Null where the line's kilometres are missing, or do not fit the section's length. */
  readonly lineKilometre: number | null;
  /** The track that the check chose. Null on a link. */
  readonly track: string | null;
}

export interface Place {
  readonly precision: Precision;
  readonly from: End;
  readonly to: End;
}

function endOn(site: Site, metres: number, { id, name }: PointInForce, lineKilometre: number | null = null): End {
  const { line } = site.step.section.stated;
  return { metres, point: { id, name }, line, lineKilometre, track: site.track?.id ?? null };
}

const entryOf = (site: Site): End => endOn(site, site.from, site.entry, site.kilometres?.[0]);
const exitOf = (site: Site): End => endOn(site, site.to, site.exit, site.kilometres?.[1]);

export const atEntry = (site: Site): Place => ({ precision: "point", from: entryOf(site), to: entryOf(site) });
export const atExit = (site: Site): Place => ({ precision: "point", from: exitOf(site), to: exitOf(site) });

/** Sections that follow each other. */
export interface Extent {
  readonly first: Site;
  readonly last: Site;
}

export const somewhereIn = ({ first, last }: Extent): Place => ({
  precision: "section",
  from: entryOf(first),
  to: exitOf(last),
});

export const throughout = (extent: Extent): Place => ({ ...somewhereIn(extent), precision: "stretch" });

/** Null where that kilometre of the line is not known to lie on the section. */
export function atKilometre(site: Site, kilometre: number): Place | null {
  const run = site.kilometres;
  if (!run || kilometre < Math.min(...run) || kilometre > Math.max(...run)) return null;
  const metres = metresAt(site, run, kilometre);
  return {
    precision: "spot",
    from: endOn(site, metres, site.entry, kilometre),
    to: endOn(site, metres, site.exit, kilometre),
  };
}

/** A part of the section, in metres of the route. Line kilometres come back from these only to about 10 m. */
export function between(site: Site, from: number, to: number): Place {
  const kilometreAt = (metres: number): number | null => {
    if (!site.kilometres) return null;
    const [entry, exit] = site.kilometres;
    return Math.round((entry + ((exit - entry) * (metres - site.from)) / (site.to - site.from)) * 100) / 100;
  };
  return {
    precision: "spot",
    from: endOn(site, from, site.entry, kilometreAt(from)),
    to: endOn(site, to, site.exit, kilometreAt(to)),
  };
}
