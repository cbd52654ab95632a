/** Which one, two, three … systems cover most. It is the maximum coverage problem, so the search is bounded. */
import { isMet, type Demand } from "./demand";

export interface Weighed {
  readonly demand: Demand;
  readonly weight: number;
}

export interface BestSet {
  readonly options: readonly string[];
  /** No other set of this size covers more. Otherwise it is the best that was found. */
  readonly exact: boolean;
}

const MOST_TRIES = 3000;
const ROUNDING = 1e-6;

const weightMet = (groups: readonly Weighed[], options: readonly string[]): number =>
  groups.reduce((sum, { demand, weight }) => (isMet(demand, (one) => options.includes(one)) ? sum + weight : sum), 0);

/** Branch and bound: an option can add no more than the weight of the demands that name it. */
function bestOfSize(
  groups: readonly Weighed[],
  reach: readonly (readonly [string, number])[],
  start: readonly string[],
): BestSet {
  let [best, most, tries] = [start, weightMet(groups, start), 0];
  function extend(chosen: readonly string[], met: number, from: number): void {
    const room = start.length - chosen.length;
    if (room === 0 && met > most + ROUNDING) [best, most] = [chosen, met];
    for (let next = from; room > 0 && next + room <= reach.length; next++) {
      const atBest = reach.slice(next, next + room).reduce((sum, [, weight]) => sum + weight, met);
      if (atBest <= most + ROUNDING || ++tries > MOST_TRIES) return;
      const larger = [...chosen, reach[next]?.[0] ?? ""];
      extend(larger, weightMet(groups, larger), next + 1);
    }
  }
  extend([], weightMet(groups, []), 0);
  return {
    options: reach.map(([option]) => option).filter((option) => best.includes(option)),
    exact: tries <= MOST_TRIES,
  };
}

/** The best set of each size, up to the first that meets every demand that can be met. */
export function bestSets(all: readonly Weighed[]): BestSet[] {
  const groups = all.filter(({ demand }) => demand.needs.length > 0 && isMet(demand, () => true));
  const named = new Map<string, number>();
  for (const { demand, weight } of groups)
    for (const option of new Set(demand.needs.flat(2))) named.set(option, (named.get(option) ?? 0) + weight);
  const reach = [...named].sort(([a, aWeight], [b, bWeight]) => bWeight - aWeight || a.localeCompare(b));

  const sets: BestSet[] = [];
  let options: readonly string[] = [];
  while (!groups.every(({ demand }) => isMet(demand, (one) => options.includes(one)))) {
    const greedy = reach
      .flatMap(([option]) => (options.includes(option) ? [] : [[...options, option]]))
      .reduce((a, b) => (weightMet(groups, b) > weightMet(groups, a) ? b : a));
    const best = bestOfSize(groups, reach, greedy);
    sets.push(best);
    options = best.options;
  }
  return sets;
}
