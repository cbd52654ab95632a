import type { Content } from "../network/content";
import type { MacroElement } from "../network/elements";
import { groupBy } from "../network/group-by";
import { lengthMetres } from "../network/sections";
import type { IsoDate } from "../network/validity";
import {
  rankOf,
  STATUSES,
  type Change,
  type ChangedElement,
  type LeftWithoutVersion,
  type Status,
  type Tally,
} from "./changes";
import { changesBetween } from "./element-changes";
import { leftWithoutVersion } from "./left-without-version";
import { latestOf } from "./periods";
import { againstUsualEnds, hasMoved, usualEndsIn } from "./usual-ends";

/** How two states of one dataset differ in meaning. */
export interface Comparison {
  readonly before: Content;
  readonly after: Content;
  /** The day on which `leftWithoutVersion` is judged. */
  readonly today: IsoDate;
  /** Removals and restrictions first, the gravest leading. Mere changes of dates last. */
  readonly elements: readonly ChangedElement[];
  readonly points: Tally;
  readonly sections: Tally;
  /** The length of line there was, and how much of it is added, and removed or closed. */
  readonly metres: Readonly<Record<"before" | "added" | "withdrawn", number>>;
  readonly leftWithoutVersion: readonly LeftWithoutVersion[];
}

const ELEMENTS_PER_TURN = 100;

const giveWay = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Whether the versions of one point or section mean the same, their validity dates included. */
export const saysTheSame = (a: readonly MacroElement[], b: readonly MacroElement[]): boolean =>
  changesBetween(a, b).length === 0;

export async function compare(before: Content, after: Content, today: IsoDate): Promise<Comparison> {
  const endOfFile = sharedEndOf(after);
  const usual = [usualEndsIn(before), usualEndsIn(after)] as const;
  const isRenewed = hasMoved(usual);
  const elements: ChangedElement[] = [];
  const left: LeftWithoutVersion[] = [];
  let compared = 0;

  for (const family of ["sections", "points"] as const)
    for (const id of new Set([...after[family].keys(), ...before[family].keys()])) {
      const old: readonly MacroElement[] = before[family].get(id) ?? [];
      const current: readonly MacroElement[] = after[family].get(id) ?? [];
      if (old === current && !isRenewed) continue;
      if (++compared % ELEMENTS_PER_TURN === 0) await giveWay();
      const changes = inReviewOrder([
        ...againstUsualEnds([old, current], usual),
        ...changesBetween(old, current, endOfFile),
      ]);
      const element = latestOf(current) ?? latestOf(old);
      if (!element || changes.length === 0) continue;
      elements.push({ kind: element.kind, id, status: statusOf(old, current, changes), element, changes });
      left.push(...leftWithoutVersion(id, old, current, today));
    }

  const gravest = ({ changes }: ChangedElement): number => rankOf(changes[0]?.restriction ?? null);
  elements.sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || gravest(a) - gravest(b));
  return {
    before,
    after,
    today,
    elements,
    points: tally(elements, "point", before.points.size),
    sections: tally(elements, "section", before.sections.size),
    metres: metresOf(before, elements),
    leftWithoutVersion: left,
  };
}

export const inReviewOrder = (changes: readonly Change[]): Change[] =>
  changes.toSorted((a, b) => rankOf(a.restriction) - rankOf(b.restriction));

function statusOf(old: readonly MacroElement[], current: readonly MacroElement[], changes: readonly Change[]): Status {
  if (current.length === 0) return "removed";
  if (old.length === 0) return "added";
  if (changes.some(({ restriction }) => restriction)) return "restricted";
  return changes.every(({ type }) => type === "validity") ? "redated" : "changed";
}

const NEARLY_ALL = 0.9;

/**
 * Where nearly everything ends on one day, that is the file's period of validity and no closure. This hides changes,
 * so it asks for more than the majority of `usualEndsIn`, which only adds some.
 */
function sharedEndOf({ sections, points }: Content): IsoDate | null {
  const all: (readonly MacroElement[])[] = [...sections.values(), ...points.values()];
  const byEnd = groupBy(all, (versions) => latestOf(versions)?.validity.end ?? null);
  return [...byEnd].find(([, ending]) => ending.length >= all.length * NEARLY_ALL)?.[0] ?? null;
}

function tally(elements: readonly ChangedElement[], kind: MacroElement["kind"], before: number): Tally {
  const count = (...statuses: Status[]): number =>
    elements.filter((element) => element.kind === kind && statuses.includes(element.status)).length;
  return {
    before,
    added: count("added"),
    removed: count("removed"),
    changed: count("restricted", "changed"),
    redated: count("redated"),
  };
}

function metresOf(before: Content, elements: readonly ChangedElement[]): Comparison["metres"] {
  const sum = (sections: readonly (MacroElement | undefined)[]): number =>
    sections.reduce((metres, section) => metres + (section?.kind === "section" ? lengthMetres(section) : 0), 0);
  const where = (holds: (element: ChangedElement) => boolean): number =>
    sum(elements.filter(holds).map(({ element }) => element));
  return {
    before: sum(Array.from(before.sections.values(), latestOf)),
    added: where(({ status }) => status === "added"),
    withdrawn: where(
      ({ status, changes }) =>
        status === "removed" || changes.some(({ type, path }) => type === "closed" && path.length === 0),
    ),
  };
}
