import { mayEdit, type Actor } from "../access/permissions";
import type { Conflict, Edit } from "../network/draft";
import { recordEdit, undoLastEdit, type Overlay } from "../store/draft-edits";
import { updateDraft, type Draft, type DraftChanges } from "../store/drafts";
import type { Store, Transaction } from "../store/store";
import { draftFor, requireEditable, requireSeen } from "./draft-access";
import { auditDraft } from "./draft-audit";
import { draftContent, versionsOf, type DraftContent } from "./draft-content";
import { conflictRefusal, DraftRefusal } from "./draft-refusal";
import { introducedFaults } from "./introduced-faults";

/** Of what stands in the way of an edit or a file. */
export const MOST_SHOWN = { conflicts: 20, findings: 500 };
const ATTEMPTS = 5;

/** After any change, the last check says nothing any more. */
export const UNCHECKED: DraftChanges = {
  status: "open",
  checkRun: null,
  leaseUntil: null,
  checkedInventoryId: null,
  upload: null,
  result: {},
};

/** Throws if the edit would overwrite what its author has not seen, or bring in a fault. */
export async function vetEdit(
  draft: Draft,
  content: DraftContent,
  edit: Edit,
  isUnseen: (overlay: Overlay) => boolean,
): Promise<void> {
  const conflicts = [...edit.changes].flatMap(([key, yours]): Conflict[] => {
    const overlay = content.overlays.get(key);
    return overlay && isUnseen(overlay)
      ? [{ key, changedBy: overlay.changedBy, theirs: versionsOf(content, key), yours }]
      : [];
  });
  if (conflicts.length > 0) throw conflictRefusal(draft, conflicts.slice(0, MOST_SHOWN.conflicts));

  const findings = await introducedFaults(draft, content, edit);
  if (findings.length > 0)
    throw new DraftRefusal("introduces-faults", draft, { findings: findings.slice(0, MOST_SHOWN.findings) });
}

export async function storeEdit(
  transaction: Transaction,
  draft: Draft,
  by: string,
  { summary, changes }: Edit,
  then: DraftChanges = UNCHECKED,
): Promise<Draft> {
  const revision = draft.revision + 1;
  await recordEdit(transaction, { draftId: draft.id, revision, by }, summary, changes);
  await auditDraft(transaction, by, draft, "draft-edited", { ...summary });
  return updateDraft(transaction, draft.id, { ...then, revision });
}

/** Makes one edit. `seenRevision` is the draft's revision when its author last looked at the elements. */
export async function editDraft(
  store: Store,
  actor: Actor,
  id: string,
  seenRevision: number,
  make: (content: DraftContent, draft: Draft) => Edit,
): Promise<Draft> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const draft = await draftFor(store, actor, id, mayEdit);
    requireEditable(draft);
    const content = await draftContent(store, draft);
    const edit = make(content, draft);
    if (edit.changes.size === 0) return draft;
    await vetEdit(draft, content, edit, (overlay) => overlay.revision > seenRevision);

    const edited = await store.write(async (transaction) => {
      const now = await draftFor(store, actor, id, mayEdit, transaction);
      requireEditable(now);
      // A colleague's edit came in between, perhaps to another element: make this one again on top of it.
      return now.revision === draft.revision ? storeEdit(transaction, now, actor.email, edit) : null;
    });
    if (edited) return edited;
  }
  throw new DraftRefusal("changed-meanwhile");
}

/** Undoes the last edit, provided that it is the one that the actor saw as the last. */
export function undoEdit(store: Store, actor: Actor, id: string, seenRevision: number): Promise<Draft> {
  return store.write(async (transaction) => {
    const draft = await draftFor(store, actor, id, mayEdit, transaction);
    requireEditable(draft);
    requireSeen(draft, seenRevision);
    const revision = draft.revision + 1;
    const undone = await undoLastEdit(transaction, { draftId: id, revision, by: actor.email });
    if (!undone) throw new DraftRefusal("nothing-to-undo", draft);
    await auditDraft(transaction, actor.email, draft, "draft-undone", { ...undone });
    return updateDraft(transaction, id, { ...UNCHECKED, revision });
  });
}
