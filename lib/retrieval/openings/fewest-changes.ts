/** The search for the fewest changes with which a train fails at none of some places. */
import { changeCount, type Edit } from "./edit";
import type { Place } from "./places";
import { hasFewRemedies, isFail, type Trial, type Trials } from "./trials";

export interface Solution {
  readonly edits: readonly Edit[];
  /** The search has shown that no fewer changes open the same places. */
  readonly smallest: boolean;
}

/** In trains judged, and not in time, so that the same question always has the same answer. */
const EFFORT = { onePlace: 300, allPlaces: 1500, proof: 1000 };

class Search {
  /** The places that must be open. */
  readonly goal = new Set<Place>();
  /** Those of them that have stopped some train. Most trains are ruled out by these few. */
  private readonly witnesses: Place[] = [];
  private lastTrial = 0;

  constructor(
    private readonly trials: Trials,
    private readonly allowed: (edit: Edit) => boolean,
  ) {}

  get exhausted(): boolean {
    return this.trials.count > this.lastTrial;
  }

  allow(effort: number): void {
    this.lastTrial = this.trials.count + effort;
  }

  obstacleTo({ assessor }: Trial): Place | undefined {
    const stops = (place: Place): boolean => this.goal.has(place) && isFail(place.judge(assessor));
    const known = this.witnesses.filter(stops);
    if (known.length > 0) return known.find((place) => place.judge(assessor).results.some(hasFewRemedies)) ?? known[0];
    const found = [...this.goal].find(stops);
    if (found) this.witnesses.push(found);
    return found;
  }

  /** Depth first, from these edits on. One change can uncover the need for another, so each train is judged anew. */
  async solve(edits: readonly Edit[], most: number, seen = new Set<Trial>()): Promise<readonly Edit[] | null> {
    if (this.exhausted) return null;
    const trial = await this.trials.of(edits);
    if (seen.has(trial)) return null;
    seen.add(trial);
    const obstacle = this.obstacleTo(trial);
    if (!obstacle) return edits;
    const affordable = (edit: Edit): boolean => this.allowed(edit) && changeCount([...edits, edit]) <= most;
    for (const edit of await this.trials.nextEdits(edits, obstacle, affordable)) {
      const solved = await this.solve([...edits, edit], most, seen);
      if (solved) return solved;
    }
    return null;
  }

  /** A later change may have made an earlier one needless. */
  async pruned(solved: readonly Edit[]): Promise<readonly Edit[]> {
    let edits = solved;
    for (const key of new Set(solved.map((edit) => edit.key))) {
      const others = edits.filter((edit) => edit.key !== key);
      if (!this.obstacleTo(await this.trials.of(others))) edits = others;
    }
    return edits;
  }
}

const failsOf = ({ passages }: Place, { assessor }: Trial): string =>
  JSON.stringify(passages.map((passage) => passage.judge(assessor).results.filter(isFail)));

/** Opens one place after another. One that nothing opens is left out of the goal. */
async function firstSolution(search: Search, trials: Trials, places: readonly Place[]): Promise<readonly Edit[]> {
  let edits: readonly Edit[] = [];
  let trial = await trials.of(edits);
  const [hopeless, lastTrial] = [new Set<string>(), trials.count + EFFORT.allPlaces];
  for (const place of places) if (!isFail(place.judge(trial.assessor))) search.goal.add(place);
  for (const place of places.filter((one) => !search.goal.has(one))) {
    search.goal.add(place);
    if (!isFail(place.judge(trial.assessor))) continue;
    const fails = failsOf(place, trial);
    search.allow(Math.min(EFFORT.onePlace, lastTrial - trials.count));
    const solved: readonly Edit[] | null = hopeless.has(fails) ? null : await search.solve(edits, Infinity);
    if (solved) [edits, trial] = [solved, await trials.of(solved)];
    else {
      search.goal.delete(place);
      hopeless.add(fails);
    }
  }
  return edits;
}

export async function fewestChanges(
  trials: Trials,
  places: readonly Place[],
  allowed: (edit: Edit) => boolean,
): Promise<Solution> {
  const search = new Search(trials, allowed);
  let edits = await search.pruned(await firstSolution(search, trials, places));
  search.allow(EFFORT.proof);
  while (changeCount(edits) > 1) {
    const fewer = await search.solve([], changeCount(edits) - 1);
    if (!fewer) return { edits, smallest: !search.exhausted };
    edits = await search.pruned(fewer);
  }
  return { edits, smallest: true };
}
