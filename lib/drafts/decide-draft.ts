/** From a checked draft to a release, or back to its editor. */
import { mayEdit, mayPublish, maySeeDrafts, type Actor } from "../access/permissions";
import { saysTheSame } from "../comparison/compare";
import type { Conflict } from "../network/draft";
import { isoDate } from "../network/validity";
import { publish } from "../releases/publication";
import { recordAudit, type AuditRecord } from "../store/audit";
import { insertConfirmation } from "../store/confirmations";
import { markChangedInBase, plainJson } from "../store/draft-edits";
import { clearWorkOf, deleteDraft, updateDraft, type Draft } from "../store/drafts";
import { listReleases } from "../store/releases";
import { readStateSettings } from "../store/state-settings";
import type { Store, Transaction } from "../store/store";
import { draftFor, hasMovedOn, lastEditionOf, replacedRelease, requireEditable, requireStatus } from "./draft-access";
import { draftContent, inventoryContent, keysOf, versionsOf } from "./draft-content";
import { DraftRefusal } from "./draft-refusal";
import { UNCHECKED } from "./edit-draft";
import { removeUpload } from "./uploads";

function audit(
  transaction: Transaction,
  actor: Actor,
  draft: Draft,
  action: string,
  detail: AuditRecord["detail"] = {},
): Promise<void> {
  return recordAudit(transaction, {
    actor: actor.email,
    action,
    subject: draft.dataset,
    detail: { draft: draft.id, ...detail },
  });
}

/** What is decided on must be what was looked at. */
function requireSeen(draft: Draft, revision: number | undefined): void {
  if (revision !== undefined && revision !== draft.revision) throw new DraftRefusal("changed-meanwhile", draft);
}

export function submitDraft(
  store: Store,
  actor: Actor,
  id: string,
  { revision }: { readonly revision?: number },
): Promise<Draft> {
  return store.write(async (transaction) => {
    const draft = await draftFor(store, actor, id, mayEdit, transaction);
    requireStatus(draft, "ready");
    requireSeen(draft, revision);
    if (hasMovedOn(await listReleases(store, transaction), draft)) throw new DraftRefusal("moved-on", draft);
    await audit(transaction, actor, draft, "draft-submitted");
    return updateDraft(transaction, id, { status: "submitted", comment: null });
  });
}

/** The approver returns it with a comment, or the editor takes it back. */
export function returnDraft(store: Store, actor: Actor, id: string, comment: string | null): Promise<Draft> {
  return store.write(async (transaction) => {
    const draft = await draftFor(store, actor, id, maySeeDrafts, transaction);
    requireStatus(draft, "submitted");
    if (!comment && !mayEdit(actor, draft)) throw new DraftRefusal("no-comment", draft);
    await audit(transaction, actor, draft, "draft-returned", { comment });
    return updateDraft(transaction, id, { status: "ready", comment });
  });
}

/** One small transaction: the checked inventory becomes the release. A draft that changes nothing confirms the current one. */
export function publishDraft(
  store: Store,
  actor: Actor,
  id: string,
  asked: { readonly confirmRemovals?: boolean; readonly revision?: number },
): Promise<Draft> {
  return store.write(async (transaction) => {
    const draft = await draftFor(store, actor, id, maySeeDrafts, transaction);
    if (!mayPublish(actor, draft, await readStateSettings(store, draft.state, transaction)))
      throw new DraftRefusal("not-allowed", draft);
    requireStatus(draft, "submitted", mayEdit(actor, draft) ? "ready" : "submitted");
    requireSeen(draft, asked.revision);
    const releases = await listReleases(store, transaction);
    const {
      dataset,
      state,
      version,
      policy,
      baseEdition,
      checkedInventoryId: inventoryId,
      result: { check },
    } = draft;
    if (!check || inventoryId === null || hasMovedOn(releases, draft)) throw new DraftRefusal("moved-on", draft);
    if (check.removal.large && !asked.confirmRemovals) throw new DraftRefusal("large-removal", draft);

    // A draft on a release that is still to take effect must not bring that one's changes forward.
    const [effectiveFrom = ""] = draft.effectiveFrom
      ? [draft.effectiveFrom]
      : [isoDate(new Date()), replacedRelease(releases, draft)?.effectiveFrom ?? ""].sort().reverse();
    const candidate = { ...check, dataset, inventoryId, policy, part: { source: draft.source ?? "", state, version } };
    const [outcome] = await publish(store, transaction, [candidate], {
      effectiveFrom,
      named: true,
      allowEmpty: true,
      baseEdition,
    });
    if (!outcome || !("release" in outcome)) throw new DraftRefusal("moved-on", draft);

    const { edition } = outcome.release;
    if (outcome.status === "unchanged") await insertConfirmation(transaction, dataset, edition, actor.email);
    await audit(transaction, actor, draft, outcome.status === "unchanged" ? "dataset-confirmed" : "draft-published", {
      edition,
    });
    await clearWorkOf(transaction, id);
    return updateDraft(transaction, id, {
      status: "published",
      publishedEdition: edition,
      effectiveFrom,
      baseInventoryId: null,
      checkedInventoryId: null,
    });
  });
}

export async function discardDraft(store: Store, actor: Actor, id: string): Promise<void> {
  await store.write(async (transaction) => {
    const draft = await draftFor(store, actor, id, mayEdit, transaction);
    requireStatus(draft, "open", "checking", "ready", "refused");
    await audit(transaction, actor, draft, "draft-discarded");
    await deleteDraft(transaction, id);
  });
  await removeUpload(store, id);
}

/**
 * After another release has landed. Edits of a release move on to the new one, and conflict where
 * that has changed the same element. A draft from a file stays as it is, and is compared anew.
 */
export async function bringUpToDate(
  store: Store,
  actor: Actor,
  id: string,
  { keepMine = false }: { readonly keepMine?: boolean },
): Promise<Draft> {
  const draft = await draftFor(store, actor, id, mayEdit);
  requireEditable(draft);
  const releases = await listReleases(store);
  const baseEdition = lastEditionOf(releases, draft.dataset);
  const [old, next] = [replacedRelease(releases, draft), replacedRelease(releases, { ...draft, baseEdition })];
  const baseInventoryId =
    draft.baseInventoryId === (old?.inventoryId ?? null) ? (next?.inventoryId ?? null) : draft.baseInventoryId;

  const [before, after] = [
    await inventoryContent(store, draft.dataset, draft.baseInventoryId),
    await inventoryContent(store, draft.dataset, baseInventoryId),
  ];
  const { overlays } = await draftContent(store, draft);
  const changedInBase = [...new Set([...keysOf(before), ...keysOf(after)])].filter(
    (key) => !overlays.get(key)?.versions && !saysTheSame(versionsOf(before, key), versionsOf(after, key)),
  );
  const conflicts = [...overlays].flatMap(([key, { versions: yours }]): Conflict[] => {
    const theirs = versionsOf(after, key);
    return yours && !saysTheSame(versionsOf(before, key), theirs) && !saysTheSame(yours, theirs)
      ? [{ key, changedBy: "", theirs, yours }]
      : [];
  });
  if (conflicts.length > 0 && !keepMine)
    throw new DraftRefusal("conflict", draft, { conflicts: JSON.parse(plainJson(conflicts)) as Conflict[] });

  return store.write(async (transaction) => {
    const now = await draftFor(store, actor, id, mayEdit, transaction);
    requireEditable(now);
    requireSeen(now, draft.revision);
    await markChangedInBase(transaction, { draftId: id, revision: draft.revision + 1 }, changedInBase);
    await audit(transaction, actor, draft, "draft-updated", { edition: baseEdition });
    return updateDraft(transaction, id, { ...UNCHECKED, baseEdition, baseInventoryId, revision: draft.revision + 1 });
  });
}
