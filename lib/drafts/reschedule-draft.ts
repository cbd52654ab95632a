import { mayEdit, type Actor } from "../access/permissions";
import type { IsoDate } from "../network/validity";
import { updateDraft, type Draft } from "../store/drafts";
import { listReleases } from "../store/releases";
import type { Store } from "../store/store";
import { draftFor, replacedRelease, requireEditable, requireSeen } from "./draft-access";
import { auditDraft } from "./draft-audit";
import { DraftRefusal } from "./draft-refusal";
import { UNCHECKED } from "./edit-draft";

/** Changes the day of effect, but never so that the draft would replace another release than the one it was made from. */
export function rescheduleDraft(
  store: Store,
  actor: Actor,
  id: string,
  { published: effectiveFrom, revision }: { readonly published: IsoDate | null; readonly revision?: number },
): Promise<Draft> {
  return store.write(async (transaction) => {
    const draft = await draftFor(store, actor, id, mayEdit, transaction);
    requireEditable(draft);
    requireSeen(draft, revision);
    if (effectiveFrom === draft.effectiveFrom) return draft;
    const releases = await listReleases(store, transaction);
    if (replacedRelease(releases, { ...draft, effectiveFrom }) !== replacedRelease(releases, draft))
      throw new DraftRefusal("other-base", draft);
    await auditDraft(transaction, actor.email, draft, "draft-rescheduled", { effectiveFrom });
    return updateDraft(transaction, id, { ...UNCHECKED, effectiveFrom, revision: draft.revision + 1 });
  });
}
