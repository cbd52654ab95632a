/** What one place asks of a vehicle, on one requirement. */
import { byKey } from "../../network/once";

/** A track's alternatives. Each is a list of options that are needed together, so a track without any suits no vehicle. */
export type Ways = readonly (readonly string[])[];

export interface Demand {
  /** Every credible limit, where the requirement is a figure. */
  readonly figures: readonly number[];
  /** Where it is a choice or a set of systems: one entry for each track that asks anything. */
  readonly needs: readonly Ways[];
  /** What the register states, for the distribution. */
  readonly says: readonly string[];
  /** Something is missing. The place then never counts as covered, though what is known of it still governs. */
  readonly open: boolean;
  /** Placeholders and implausible values, in words. */
  readonly setApart: readonly string[];
}

const shared = byKey<Demand>();

const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

/** Equal demands are one object, so that places are grouped by identity. */
export function demand({ figures = [], needs = [], says = [], open = false, setApart = [] }: Partial<Demand>): Demand {
  const made: Demand = {
    figures: distinct(figures).sort((a, b) => a - b),
    needs: [...new Map(needs.map((ways) => [JSON.stringify(ways), ways])).values()],
    says: distinct(says).sort(),
    open: open || setApart.length > 0,
    setApart: distinct(setApart).sort(),
  };
  return shared(JSON.stringify(made), () => made);
}

export const NOTHING = demand({});
export const NO_DATA = demand({ open: true });

/** One figure and nothing else, as most places ask. */
export const limitOf = (figure: number): Demand => shared(String(figure), () => demand({ figures: [figure] }));

/** All of them at once: a section counts by its worst track. */
export function together(demands: readonly Demand[]): Demand {
  const [first = NO_DATA] = demands;
  if (demands.every((one) => one === first)) return first;
  const different = distinct(demands);
  return demand({
    figures: different.flatMap(({ figures }) => figures),
    needs: different.flatMap(({ needs }) => needs),
    says: different.flatMap(({ says }) => says),
    open: different.some(({ open }) => open),
    setApart: different.flatMap(({ setApart }) => setApart),
  });
}

/** Any one of the labels will do. One that is known is enough, whatever else the list may hold. */
export const anyOf = (labels: readonly string[], says: readonly string[] = labels): Demand =>
  labels.length > 0 ? demand({ needs: [labels.map((label) => [label])], says }) : NO_DATA;

/** Every one of the labels is needed, so an incomplete list leaves the demand open. */
export const everyOf = (labels: readonly string[], complete: boolean): Demand =>
  demand({ needs: labels.length > 0 ? [[labels]] : [], says: labels, open: !complete });

export const isMet = ({ needs }: Demand, has: (option: string) => boolean): boolean =>
  needs.every((ways) => ways.some((way) => way.every(has)));

/** At a point the train takes the best track, and one that asks nothing or is not known rules nothing out. */
export function bestAt(tracks: readonly Demand[]): Demand {
  if (tracks.length === 0 || tracks.some(({ needs }) => needs.length === 0)) return NOTHING;
  const ways = new Map(
    distinct(tracks)
      .flatMap(({ needs }) => needs.flat())
      .map((way) => [way.join(), way]),
  );
  return ways.size > 0 ? demand({ needs: [[...ways.values()]] }) : NOTHING;
}
