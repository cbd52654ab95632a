/** One requirement over one scope. */
import { groupBy } from "../../network/group-by";
import { cutsAmong } from "./bands";
import { bestSets } from "./best-sets";
import { isMet, type Demand } from "./demand";
import { isStricter, strictest } from "./figures";
import { MOST_PLACES, type Group, type Place } from "./gather";
import { isBound, type Bound, type Options, type Requirement } from "./requirement";

/** A value that a vehicle could have: a figure, or its options. */
export interface Step {
  readonly value: number | readonly string[];
  /** The amount that it is known to suit. Missing data is never part of it. */
  readonly covered: number;
  /** False for a set of systems that is the best found, and not proven the best. */
  readonly exact: boolean;
}

export interface Occurrence {
  readonly amount: number;
  readonly count: number;
  readonly places: readonly Place[];
}

export type Band = { readonly amount: number } & (
  { readonly label: string } | { readonly least: number; readonly most: number }
);

/** Amounts are metres of line, or numbers of elements where the requirement is over those. */
export interface Finding {
  readonly requirement: Requirement;
  readonly total: number;
  /** It includes what is set apart. */
  readonly noData: number;
  /** Known to ask nothing on this requirement. */
  readonly asksNothing: number;
  /** Known, and not met even by the governing value: a line without a contact line, or one that contradicts another. */
  readonly unmet: number;
  /** Every value that covers more than the one before. The last governs. */
  readonly steps: readonly Step[];
  /** A few of them, or round figures, to show. */
  readonly tradeOff: readonly Step[];
  /** The places that only the governing value suits. */
  readonly governedBy: Occurrence;
  readonly distribution: readonly Band[];
  readonly setApart: readonly (Occurrence & { readonly value: string })[];
}

type Weighing = Pick<Finding, "steps" | "tradeOff" | "governedBy" | "distribution">;

const amountOf = (groups: readonly Group[]): number => groups.reduce((sum, { amount }) => sum + amount, 0);
const known = (groups: readonly Group[]): Group[] => groups.filter(({ demand }) => !demand.open);
const asks = ({ figures, needs }: Demand): boolean => figures.length + needs.length > 0;

const occurrenceOf = (groups: readonly Group[]): Occurrence => ({
  amount: amountOf(groups),
  count: groups.reduce((sum, { count }) => sum + count, 0),
  places: [...new Set(groups.toSorted((a, b) => b.amount - a.amount).flatMap(({ places }) => places))].slice(
    0,
    MOST_PLACES,
  ),
});

function weighFigures({ kind }: Bound, groups: readonly Group[]): Weighing {
  const limited = groups.filter(({ demand }) => asks(demand));
  const byFigure = [...groupBy(limited, ({ demand }) => strictest(kind, demand.figures))]
    .map(([figure, own]) => ({ figure, own, amount: amountOf(known(own)) }))
    .sort((a, b) => (isStricter(kind, a.figure, b.figure) ? 1 : -1));
  let covered = amountOf(known(groups)) - amountOf(known(limited));
  const steps = byFigure.map(({ figure, amount }) => ({ value: figure, covered: (covered += amount), exact: true }));

  const cuts = cutsAmong(
    kind,
    steps.map(({ value }) => value),
  );
  const bands = [...groupBy(byFigure, ({ figure }) => cuts.find((cut) => !isStricter(kind, figure, cut)) ?? figure)];
  return {
    steps,
    tradeOff: bands.map(([cut]) => ({
      value: cut,
      covered: steps.findLast(({ value }) => !isStricter(kind, value, cut))?.covered ?? 0,
      exact: true,
    })),
    governedBy: occurrenceOf(byFigure.at(-1)?.own ?? []),
    distribution: bands.map(([, own]) => ({
      least: Math.min(...own.map(({ figure }) => figure)),
      most: Math.max(...own.map(({ figure }) => figure)),
      amount: own.reduce((sum, { amount }) => sum + amount, 0),
    })),
  };
}

/** So little that it only breaks ties. A place with no length, or with data missing, must still be met in the end. */
const TRACE = 1e-4;
const weightOf = ({ demand, amount }: Group): number => (demand.open ? 0 : amount) + TRACE;

function weighOptions({ kind, options = [] }: Options, groups: readonly Group[]): Weighing {
  const asking = groups.filter(({ demand }) => asks(demand));
  const metBy = (chosen: readonly string[], among = groups): Group[] =>
    among.filter(({ demand }) => isMet(demand, (option) => chosen.includes(option)));
  const scored = options
    .map((option) => ({ option, score: metBy([option], asking).reduce((sum, group) => sum + weightOf(group), 0) }))
    .sort((a, b) => a.score - b.score)
    .filter(({ score }, index, all) => score > (all[index - 1]?.score ?? 0));
  const sets =
    kind === "systems"
      ? bestSets(asking.map((group) => ({ demand: group.demand, weight: weightOf(group) })))
      : scored.map(({ option }) => ({ options: [option], exact: true }));
  const steps = sets.map(({ options: value, exact }) => ({ value, exact, covered: amountOf(known(metBy(value))) }));

  const [before, last] = [metBy(sets.at(-2)?.options ?? [], asking), metBy(sets.at(-1)?.options ?? [], asking)];
  const said = known(groups).flatMap(({ demand, amount }) => demand.says.map((label) => ({ label, amount })));
  return {
    steps,
    tradeOff: steps,
    governedBy: occurrenceOf(last.filter((group) => !before.includes(group))),
    distribution: Array.from(
      groupBy(said, ({ label }) => label),
      ([label, own]) => ({
        label,
        amount: own.reduce((sum, { amount }) => sum + amount, 0),
      }),
    ).sort((a, b) => b.amount - a.amount),
  };
}

export function findingOf(requirement: Requirement, groups: readonly Group[]): Finding {
  const weighed = isBound(requirement) ? weighFigures(requirement, groups) : weighOptions(requirement, groups);
  const [total, withData] = [amountOf(groups), amountOf(known(groups))];
  const asksNothing = amountOf(known(groups).filter(({ demand }) => !asks(demand)));
  const apart = groups.flatMap((group) => group.demand.setApart.map((value) => ({ value, group })));
  return {
    requirement,
    total,
    noData: total - withData,
    asksNothing,
    unmet: withData - (weighed.steps.at(-1)?.covered ?? asksNothing),
    ...weighed,
    setApart: Array.from(
      groupBy(apart, ({ value }) => value),
      ([value, own]) => ({
        value,
        ...occurrenceOf(own.map(({ group }) => group)),
      }),
    ).sort((a, b) => b.amount - a.amount),
  };
}
