/** A comparison as a flat list that can be filtered and paged. */
import { z } from "zod";
import { rankOf, RESTRICTIONS, type Change, type ChangedElement } from "../../comparison/changes";
import type { Comparison } from "../../comparison/compare";
import { elementWords } from "../../language/change-words";
import { perLanguage } from "../../language/language";
import { compareNames, term } from "../../language/local";
import { groupBy } from "../../network/group-by";
import { foldName } from "../../snapshot/place-index";

export interface ChangeRow {
  readonly of: ChangedElement;
  /** The name of the point or section. */
  readonly name: string;
  readonly change: Change;
}

/** "all" leaves out mere changes of validity dates, which are under "dates". */
export const VIEWS = ["all", "restrictions", "added", "values", "dates"] as const;

/** A form sends its empty fields too. */
const blankAsAbsent = (text: unknown): unknown => text || undefined;

export const changeFilterSchema = z.object({
  show: z.preprocess(blankAsAbsent, z.enum([...VIEWS, ...RESTRICTIONS]).default("all")),
  /** An XML ID, a Table 1 number or a key. */
  parameter: z.preprocess(blankAsAbsent, z.string().trim().optional()),
  /** Part of a name, an id or a line. */
  q: z.preprocess(blankAsAbsent, z.string().trim().optional()),
});

export type ChangeFilter = z.output<typeof changeFilterSchema>;

const knownRows = perLanguage(() => new WeakMap<Comparison, readonly ChangeRow[]>());

/** Every change, the gravest restriction first. */
export function rowsOf(comparison: Comparison): readonly ChangeRow[] {
  const rows =
    knownRows().get(comparison) ??
    comparison.elements
      .flatMap((of) => {
        const name = elementWords(of.element, comparison.after, comparison.before);
        return of.changes.map((change) => ({ of, name, change }));
      })
      .sort((a, b) => rankOf(a.change.restriction) - rankOf(b.change.restriction));
  knownRows().set(comparison, rows);
  return rows;
}

export function isShown({ type, restriction }: Change, show: ChangeFilter["show"]): boolean {
  switch (show) {
    case "all":
      return type !== "validity";
    case "dates":
      return type === "validity";
    case "restrictions":
      return restriction !== null;
    case "values":
      return type === "value";
    case "added":
      return type === "added" || type === "reopened";
    case "removed":
      return type === show;
    default:
      return restriction === show;
  }
}

export function concerns(change: Change, name: string | undefined): boolean {
  if (name === undefined) return true;
  if (change.type !== "value") return false;
  const { id, parameter } = change;
  return [id, parameter?.key, parameter?.xml?.id, parameter?.table1?.number].includes(name);
}

export function filteredRows(comparison: Comparison, { show, parameter, q }: ChangeFilter): ChangeRow[] {
  const rows = rowsOf(comparison).filter(({ change }) => isShown(change, show) && concerns(change, parameter));
  if (!q) return rows;
  const sought = foldName(q);
  const found = new Set(
    [...groupBy(rows, ({ of }) => of).values()].flatMap(([{ of, name }]) =>
      foldName(`${name}\n${of.id}\n${of.element.kind === "section" ? of.element.line : ""}`).includes(sought) ? of : [],
    ),
  );
  return rows.filter(({ of }) => found.has(of));
}

export interface ParameterCount {
  readonly id: string;
  readonly name: string;
  readonly count: number;
}

/** The parameters that changed, by name. */
export function parametersIn(changes: readonly Change[]): ParameterCount[] {
  const values = changes.filter((change) => change.type === "value");
  return Array.from(
    groupBy(values, ({ parameter, id }) => parameter?.key ?? id),
    ([id, same]) => ({ id, name: term(same[0].parameter?.name ?? id), count: same.length }),
  ).sort((a, b) => compareNames(a.name, b.name));
}
