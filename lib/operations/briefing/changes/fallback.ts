/** What remains when ETCS fails. */
import { listed } from "../../../compatibility/offers";
import type { Train } from "../../../compatibility/train";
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
  /** Those that the leading cab's data does not list. */
  readonly notOnBoard: Pick<Fallback, "levels" | "systems">;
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

const notOnBoard = ({ levels, systems }: Fallback, { etcsLevels, classB }: Train): FallbackChange["notOnBoard"] => ({
  levels: levels.filter((level) => isEtcs(level) && etcsLevels?.map(String).includes(level) === false),
  systems: systems.filter((system) => classB?.includes(system) === false),
});

/** Another train may lack other systems, so a change of train can be a change here too. */
function fallbackForTrain(site: Site): Reading<Omit<FallbackChange, "kind">> {
  const fallback = fallbackOn(site);
  return fallback && { ...fallback, notOnBoard: notOnBoard(fallback, site.cab) };
}

export const fallbackEntries = (sites: readonly Site[]): Entry[] =>
  changesOf(sites, fallbackForTrain).map(({ place, value }) => ({
    kind: "fallback",
    place,
    rules: ["6.52"],
    ...value,
  }));
