import type { Conflict } from "../network/draft";
import { plainJson } from "../store/draft-edits";
import type { Draft } from "../store/drafts";
import type { Finding } from "../validation/findings";

export type DraftRefusalCause =
  | "unknown-draft"
  | "not-allowed"
  | "unknown-state"
  | "unknown-release"
  | "wrong-status"
  | "unusable"
  | "moved-on"
  | "newer-release"
  | "other-base"
  | "changed-meanwhile"
  | "conflict"
  | "introduces-faults"
  | "nothing-to-undo"
  | "large-removal"
  | "no-comment"
  | "upload-too-large"
  | "upload-cut-short"
  | "no-file";

/** Something cannot be done to a draft. Nothing has changed. */
export class DraftRefusal extends Error {
  constructor(
    override readonly cause: DraftRefusalCause,
    readonly draft: Partial<Pick<Draft, "dataset" | "status" | "revision">> = {},
    readonly details: { readonly findings?: readonly Finding[]; readonly conflicts?: readonly Conflict[] } = {},
  ) {
    super(cause);
  }
}

/** The versions go out without what a file or a release has added to them. */
export const conflictRefusal = (draft: Draft, conflicts: readonly Conflict[]): DraftRefusal =>
  new DraftRefusal("conflict", draft, { conflicts: JSON.parse(plainJson(conflicts)) as Conflict[] });
