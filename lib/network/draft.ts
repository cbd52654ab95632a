import type { MacroElement } from "./elements";
import { sectionId } from "./sections";

/** "open" has edits that were not checked yet. */
export type DraftStatus = "open" | "checking" | "ready" | "refused" | "submitted" | "published";

/** Names a point or a section, with all its dated versions and all beneath it. */
export type ElementKey = `point:${string}` | `section:${string}`;

export const elementKey = (dataset: string, element: MacroElement): ElementKey =>
  element.kind === "point" ? `point:${element.id}` : `section:${sectionId(dataset, element)}`;

/** What was done, for the list of edits. The action names a message. */
export interface EditSummary {
  readonly action: string;
  readonly subject: string;
  readonly count: number;
}

/** One step of editing, done and undone as a whole. */
export interface Edit {
  readonly summary: EditSummary;
  /** The new versions of each element that it touches. None removes the element. */
  readonly changes: ReadonlyMap<ElementKey, readonly MacroElement[]>;
  /** What new elements were copied or split from. Its gaps are inherited, not introduced. */
  readonly copiedFrom?: readonly MacroElement[];
}

/** Two people have changed one element. */
export interface Conflict {
  readonly key: ElementKey;
  readonly changedBy: string;
  readonly theirs: readonly MacroElement[];
  readonly yours: readonly MacroElement[];
}
