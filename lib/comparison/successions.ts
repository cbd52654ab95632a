import type { AnyElement } from "../network/elements";
import { groupBy } from "../network/group-by";
import { inForce, type IsoDate } from "../network/validity";
import type { Change, Path } from "./changes";
import { changesBetween, identityOf, partsOf } from "./element-changes";
import { gistOf } from "./meaning";
import { firstDayOf, periodsOf } from "./periods";

interface Stage {
  readonly from: IsoDate | null;
  readonly held: readonly AnyElement[];
}

/** The versions in force, from one turn of the calendar to the next at which they differ. */
function stagesOf(versions: readonly AnyElement[]): Stage[] {
  const stages: Stage[] = [];
  for (const period of periodsOf(versions.map(({ validity }) => validity))) {
    const held = inForce(versions, firstDayOf(period));
    if (held.length > 0 && held[0] !== stages.at(-1)?.held[0]) stages.push({ from: period.start, held });
  }
  return stages;
}

function successionsAt(versions: readonly AnyElement[], path: Path): Change[] {
  const stages = stagesOf(versions);
  const own = stages.flatMap(({ from, held }, index) => {
    const earlier = stages[index - 1]?.held;
    if (!earlier) return [];
    // Laid on the same days, the two are held against each other whatever their own dates.
    const validity = { start: from, end: held[0]?.validity.end ?? null };
    const onThoseDays = (elements: readonly AnyElement[]): AnyElement[] =>
      elements.map((element) => ({ ...element, validity }));
    return changesBetween(onThoseDays(earlier), onThoseDays(held))
      .filter(({ type }) => type !== "validity" && type !== "closed")
      .map((change) => ({ ...change, path: [...path, ...change.path] }));
  });
  const beneath = versions.flatMap((version) =>
    [...partsOf([version]).values()]
      .filter(([part]) => "id" in part && part.id !== null)
      .flatMap((parts) => successionsAt(parts, [...path, parts[0]])),
  );
  return [...own, ...beneath];
}

const placedGistOf = (change: Change): string => JSON.stringify([change.path.map(identityOf), gistOf(change)]);

/** How one release's own dated versions of a point or section, and of its parts, follow each other. */
export function successions(versions: readonly AnyElement[]): Change[] {
  return Array.from(groupBy(successionsAt(versions, []), placedGistOf).values(), ([change]) => change);
}
