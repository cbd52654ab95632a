import type { Digest } from "./counted";
import { etcsLevel } from "./declared/control-command";
import { electrification } from "./declared/energy";
import { lineLength, trackLength } from "./declared/infrastructure";
import { figureOf } from "./figures";
import { mayBelong, partsIn, type Scope } from "./scope";

export interface Totals {
  /** The stated lengths of the sections that are not links. */
  readonly lineMetres: number;
  readonly trackMetres: number;
  readonly electrifiedMetres: number;
  readonly etcsMetres: number;
  readonly sections: number;
  readonly platforms: number;
  readonly tunnels: number;
  /** Line that is left out because it does not say whether it is in the scope's TEN class or corridor. */
  readonly unplacedMetres: number;
}

export function totalsOf(digest: Digest, scope: Scope): Totals {
  const counts = { section: 0, platform: 0, tunnel: 0 };
  for (const counted of digest) if (partsIn(counted, scope)) counts[counted.kind] += counted.count;
  return {
    lineMetres: figureOf(lineLength, digest, scope).total,
    trackMetres: figureOf(trackLength, digest, scope).total,
    electrifiedMetres: figureOf(electrification, digest, scope).yes,
    etcsMetres: figureOf(etcsLevel, digest, scope).yes,
    sections: counts.section,
    platforms: counts.platform,
    tunnels: counts.tunnel,
    unplacedMetres: digest.reduce((sum, counted) => sum + (mayBelong(counted, scope) ? counted.metres : 0), 0),
  };
}
