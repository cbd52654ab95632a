/** What remains when ETCS fails. */
import { listed } from "../../../compatibility/offers";
import type { Entry } from "../entry";
import { changesOf } from "../runs";
import type { Reading, Site } from "../sites";
import { isEtcs, possibleLevels } from "./protection";

interface Fallback {
  readonly levels: readonly string[];
  readonly systems: readonly string[];
  /** False where there may be another, or one that the register does not name. */
  readonly complete: boolean;
}

export interface FallbackChange extends Fallback {
  readonly kind: "fallback";
}

const SYSTEMS = "degradedClassBProtection";

export function fallbackOn(site: Site): Reading<Fallback> {
  if (!possibleLevels(site).some(isEtcs)) return null;
  const { values } = site;
  const [levels, systems] = [listed(values, "degradedEtcsLevel"), listed(values, SYSTEMS)];
  // Older files answer only whether there is such a system.
  const answers = values.answers(SYSTEMS);
  const systemsAreKnown = answers.length > 0 ? !answers.includes(true) : systems?.complete === true;
  const fallback = {
    levels: levels?.labels ?? [],
    systems: systems?.labels ?? [],
    complete: levels?.complete === true && systemsAreKnown,
  };
  return fallback.complete || fallback.levels.length + fallback.systems.length > 0 ? fallback : undefined;
}

export const fallbackEntries = (sites: readonly Site[]): Entry[] =>
  changesOf(sites, fallbackOn).map(({ place, value }) => ({ kind: "fallback", place, rules: ["6.52"], ...value }));
