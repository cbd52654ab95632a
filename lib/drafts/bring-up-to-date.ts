import { mayEdit, type Actor } from "../access/permissions";
import { saysTheSame } from "../comparison/compare";
import type { Conflict } from "../network/draft";
import { markChangedInBase } from "../store/draft-edits";
import { updateDraft, type Draft } from "../store/drafts";
import { listReleases } from "../store/releases";
import type { Store } from "../store/store";
import { draftFor, lastEditionOf, replacedRelease, requireEditable, requireSeen } from "./draft-access";
import { auditDraft } from "./draft-audit";
import { draftContent, inventoryContent, keysOf, versionsOf } from "./draft-content";
import { conflictRefusal } from "./draft-refusal";
import { UNCHECKED } from "./edit-draft";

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
  const changedInBase = keysOf(before, after).filter(
    (key) => !overlays.get(key)?.versions && !saysTheSame(versionsOf(before, key), versionsOf(after, key)),
  );
  const conflicts = [...overlays].flatMap(([key, { versions: yours }]): Conflict[] => {
    const theirs = versionsOf(after, key);
    return yours && !saysTheSame(versionsOf(before, key), theirs) && !saysTheSame(yours, theirs)
      ? [{ key, changedBy: "", theirs, yours }]
      : [];
  });
  if (conflicts.length > 0 && !keepMine) throw conflictRefusal(draft, conflicts);

  return store.write(async (transaction) => {
    const now = await draftFor(store, actor, id, mayEdit, transaction);
    requireEditable(now);
    requireSeen(now, draft.revision);
    await markChangedInBase(transaction, { draftId: id, revision: draft.revision + 1 }, changedInBase);
    await auditDraft(transaction, actor.email, draft, "draft-updated", { edition: baseEdition });
    return updateDraft(transaction, id, { ...UNCHECKED, baseEdition, baseInventoryId, revision: draft.revision + 1 });
  });
}
