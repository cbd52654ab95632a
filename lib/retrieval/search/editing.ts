/** Changes that the query builder makes to a search. The browser loads this file too. */
import type { ElementKind } from "../../catalogue/element-kinds";
import type { Condition, Search } from "./terms";

/** A place in each list of conditions, from the outermost. */
export type Place = readonly number[];

type Change = (conditions: readonly Condition[]) => readonly Condition[];

export const innerOf = ({ and, or, where }: Condition): readonly Condition[] => and ?? or ?? where ?? [];

function changed(conditions: readonly Condition[], [index, ...deeper]: Place, change: Change): readonly Condition[] {
  if (index === undefined) return change(conditions);
  return conditions.map((condition, at) => {
    const list = condition.and ? "and" : condition.or ? "or" : "where";
    return at === index ? { ...condition, [list]: changed(innerOf(condition), deeper, change) } : condition;
  });
}

/** Changes the list within the condition at that place, or the outermost list. */
export const changeList = (search: Search, place: Place, change: Change): Search => ({
  ...search,
  where: changed(search.where ?? [], place, change),
});

/** Null removes it. */
export const replaceCondition = (search: Search, place: Place, next: Condition | null): Search =>
  changeList(search, place.slice(0, -1), (conditions) =>
    conditions.toSpliced(place.at(-1) ?? 0, 1, ...(next ? [next] : [])),
  );

/** A parameter of another kind joins what is asked of that kind already, so that all holds for one element. */
export const addingTest =
  (
    kind: ElementKind,
    together: boolean,
    { key, element }: { readonly key: string; readonly element: ElementKind },
  ): Change =>
  (conditions) => {
    const test = { parameter: key };
    if (element === kind) return [...conditions, test];
    const index = together ? conditions.findIndex((condition) => condition.with === element) : -1;
    if (index < 0) return [...conditions, { with: element, where: [test] }];
    return changed(conditions, [index], (inner) => [...inner, test]);
  };

/** The same question asked about another kind: the platforms of the stations that were found, say. */
export function turnTo(search: Search, element: ElementKind): Search {
  const { where = [] } = search;
  const own = where.filter((condition) => !condition.with);
  const promoted = where.find((condition) => condition.with === element);
  const others = where.filter((condition) => condition.with && condition !== promoted);
  const former = own.length > 0 ? [{ with: search.element, where: own }] : [];
  return { ...search, element, where: [...(promoted?.where ?? []), ...former, ...others] };
}
