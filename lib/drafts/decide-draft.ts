/** From a checked draft to a release, or back to its editor. */
import { mayEdit, mayPublish, maySeeDrafts, type Actor } from "../access/permissions";
import { isoDate } from "../network/validity";
import { publish } from "../releases/publication";
import { insertConfirmation } from "../store/confirmations";
import { clearWorkOf, deleteDraft, updateDraft, type Draft } from "../store/drafts";
import { listReleases } from "../store/releases";
import { readStateSettings } from "../store/state-settings";
import type { Store } from "../store/store";
import { draftFor, effectiveDayOf, hasMovedOn, requireSeen, requireStatus } from "./draft-access";
import { auditDraft } from "./draft-audit";
import { DraftRefusal } from "./draft-refusal";
import { removeUpload } from "./uploads";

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
    await auditDraft(transaction, actor.email, draft, "draft-submitted");
    return updateDraft(transaction, id, { status: "submitted", comment: null });
  });
}

/** The approver returns it with a comment, or the editor takes it back. */
export function returnDraft(store: Store, actor: Actor, id: string, comment: string | null): Promise<Draft> {
  return store.write(async (transaction) => {
    const draft = await draftFor(store, actor, id, maySeeDrafts, transaction);
    requireStatus(draft, "submitted");
    if (!comment && !mayEdit(actor, draft)) throw new DraftRefusal("no-comment", draft);
    await auditDraft(transaction, actor.email, draft, "draft-returned", { comment });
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
    const { dataset, state, version, policy, baseEdition, checkedInventoryId: inventoryId } = draft;
    const { check } = draft.result;
    if (!check || inventoryId === null || hasMovedOn(releases, draft)) throw new DraftRefusal("moved-on", draft);
    if (check.removal.large && !asked.confirmRemovals) throw new DraftRefusal("large-removal", draft);

    const effectiveFrom = effectiveDayOf(releases, draft, isoDate(new Date()));
    const candidate = { ...check, dataset, inventoryId, policy, part: { source: draft.source ?? "", state, version } };
    const [outcome] = await publish(store, transaction, [candidate], {
      effectiveFrom,
      named: true,
      allowEmpty: true,
      baseEdition,
    });
    if (!outcome || !("release" in outcome)) throw new DraftRefusal("moved-on", draft);

    const { edition } = outcome.release;
    const confirms = outcome.status === "unchanged";
    if (confirms) await insertConfirmation(transaction, dataset, edition, actor.email);
    await auditDraft(transaction, actor.email, draft, confirms ? "dataset-confirmed" : "draft-published", { edition });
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
    await auditDraft(transaction, actor.email, draft, "draft-discarded");
    await deleteDraft(transaction, id);
  });
  await removeUpload(store, id);
}
