import { mayEdit, mayPublish, type Actor } from "../access/permissions";
import type { DraftStatus } from "../network/draft";
import type { IsoDate } from "../network/validity";
import { listEdits, type RecordedEdit } from "../store/draft-edits";
import type { Draft, DraftCheck, Setback } from "../store/drafts";
import { listReleases } from "../store/releases";
import { readStateSettings } from "../store/state-settings";
import type { Store } from "../store/store";
import { resumeIfStalled } from "./check-runs";
import { hasMovedOn, isUnusable, plannedAfter, replacedRelease } from "./draft-access";

/** A draft as one actor sees it, on a page or in the API. */
export interface DraftView extends Pick<
  Draft,
  "id" | "dataset" | "state" | "revision" | "source" | "comment" | "createdBy" | "createdAt" | "updatedAt"
> {
  readonly status: DraftStatus;
  /** From 0 to 1, while checking. */
  readonly progress: number;
  readonly effectiveFrom: IsoDate | null;
  /** The release that it is compared with. */
  readonly replacesEdition: number | null;
  /** A later release that will replace it, changes and all. */
  readonly supersededBy: { readonly edition: number; readonly effectiveFrom: IsoDate } | null;
  /** The release that it became. */
  readonly edition: number | null;
  readonly movedOn: boolean;
  readonly unusable: boolean;
  readonly check: DraftCheck | null;
  readonly setback: Setback | null;
  readonly edits: readonly RecordedEdit[];
  readonly mayEdit: boolean;
  readonly mayPublish: boolean;
}

export async function viewOf(store: Store, actor: Actor, stored: Draft): Promise<DraftView> {
  const draft = await resumeIfStalled(store, stored);
  const releases = await listReleases(store);
  const { id, dataset, state, status, revision, progress, source, comment, effectiveFrom, result } = draft;
  const planned = plannedAfter(releases, draft);
  return {
    ...{ id, dataset, state, status, revision, progress, source, comment, effectiveFrom },
    createdBy: draft.createdBy,
    createdAt: draft.createdAt,
    updatedAt: draft.updatedAt,
    supersededBy: planned ? { edition: planned.edition, effectiveFrom: planned.effectiveFrom } : null,
    replacesEdition: replacedRelease(releases, draft)?.edition ?? null,
    edition: draft.publishedEdition,
    movedOn: hasMovedOn(releases, draft),
    unusable: status !== "checking" && isUnusable(draft),
    check: status === "checking" ? null : (result.check ?? null),
    setback: status === "checking" ? null : (result.setback ?? null),
    edits: await listEdits(store, id),
    mayEdit: mayEdit(actor, draft),
    mayPublish: mayPublish(actor, draft, await readStateSettings(store, state)),
  };
}
