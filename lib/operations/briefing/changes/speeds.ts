import { routeSection } from "../../../retrieval/routes/check";
import { lineSpeedOf } from "../../../retrieval/routes/passage";
import type { Entry } from "../entry";
import { throughout } from "../places";
import { stretchesOf } from "../runs";
import type { Site } from "../sites";

interface Speed {
  /** The lowest known limit of line and train, in km/h. Null where the line's is not known. */
  readonly speed: number | null;
  /** Open: a limit that is not known may be lower. Barred: the check does not let the train run here. */
  readonly status: "permitted" | "open" | "barred";
}

export interface SpeedStretch extends Speed {
  readonly kind: "speed";
  /** The last known speed before it. */
  readonly before: number | null;
}

/** A fall by 40 km/h and by a third of the speed stands in the running order. */
const isSharpFall = (before: number, after: number): boolean => before - after >= Math.max(40, before / 3);

export function speedOn({ step, track }: Site): Speed {
  const { outcome, permittedSpeed } = routeSection(step);
  const lineSpeed = lineSpeedOf(track);
  return {
    speed: lineSpeed && Math.min(lineSpeed, ...step.results.flatMap(({ speed }) => speed ?? [])),
    status: outcome === "fail" ? "barred" : permittedSpeed === null ? "open" : "permitted",
  };
}

export function speedEntries(sites: readonly Site[]): Entry[] {
  let known: number | null = null;
  return stretchesOf(sites, (site) => [speedOn(site)]).map(({ value, ...run }) => {
    const before = known;
    const { speed } = value;
    known = speed ?? known;
    const fallsSharply = before !== null && speed !== null && isSharpFall(before, speed);
    return { kind: "speed", place: throughout(run), rules: ["6.12"], ...value, before, minor: !fallsSharply };
  });
}
