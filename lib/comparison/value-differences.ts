import { fieldEntries } from "../crosswalk/fields";
import type { AnyElement, Statement } from "../network/elements";
import type { Entry } from "../network/entries";
import { groupBy } from "../network/group-by";
import type { ValueDifference } from "./changes";
import { entriesOf, inAnyOrder, meaningOf, subjectOf } from "./meaning";

const toTheLetter = (a: Statement, b: Statement | undefined): boolean =>
  a === b ||
  (a.id === b?.id &&
    a.value === b.value &&
    a.applicable === b.applicable &&
    a.set === b.set &&
    a.locationPoints === b.locationPoints);

const sameStatements = (a: readonly Statement[], b: readonly Statement[]): boolean =>
  a === b || (a.length === b.length && a.every((statement, index) => toTheLetter(statement, b[index])));

/** How two versions differ in their own values, leaving aside what is beneath them. */
export function valueDifferences(old: AnyElement, current: AnyElement): ValueDifference[] {
  const read = sameStatements(old.statements, current.statements) ? fieldEntries : entriesOf;
  const [before, after] = [read(old), read(current)];
  const differing = [...notIn(after, before), ...notIn(before, after)];

  const differenceIn = ([entry]: readonly [Entry, ...Entry[]], regrouped: boolean): ValueDifference => {
    const { parameter, vocabulary, statement } = entry;
    const about = (other: Entry): boolean => subjectOf(other) === subjectOf(entry);
    const id = (vocabulary === "xml" ? parameter?.xml?.id : undefined) ?? statement.id.trim();
    return { parameter, id, before: before.filter(about), after: after.filter(about), regrouped };
  };
  const changed = groupBy(differing, subjectOf);
  const moved = groupBy(regroupedEntries(before, after, differing), subjectOf);
  return [
    ...Array.from(changed.values(), (entries) => differenceIn(entries, false)),
    ...Array.from(moved.values(), (entries) => differenceIn(entries, true)),
  ];
}

function notIn(entries: readonly Entry[], others: readonly Entry[]): Entry[] {
  const known = new Set(others.map(meaningOf));
  return entries.filter((entry) => !known.has(meaningOf(entry)));
}

const subsystemOf = (entry: Entry): string | undefined => entry.parameter?.xml?.set;

/**
 * The name of a `Set` means nothing, but what it holds together does: on a track with two ETCS
 * levels, it says which baseline goes with which.
 */
function regroupedEntries(before: readonly Entry[], after: readonly Entry[], differing: readonly Entry[]): Entry[] {
  const told = new Set(differing.map(subsystemOf));
  const [old, current] = [groupBy(before, subsystemOf), groupBy(after, subsystemOf)];
  return [...current].flatMap(([subsystem, entries]) => {
    if (subsystem === undefined || told.has(subsystem)) return [];
    if (systemsIn(entries) === systemsIn(old.get(subsystem) ?? [])) return [];
    return [...groupBy(entries, subjectOf).values()]
      .filter((repeats) => new Set(repeats.map(meaningOf)).size > 1)
      .flat();
  });
}

const systemsIn = (entries: readonly Entry[]): string =>
  inAnyOrder(
    Array.from(groupBy(entries, ({ statement }) => statement.set?.trim() ?? "").values(), (system) =>
      JSON.stringify(inAnyOrder(system.map(meaningOf))),
    ),
  );
