import { maySeeDrafts, type Actor } from "../../access/permissions";
import { draftFor, isUnusable } from "../../drafts/draft-access";
import { DraftRefusal } from "../../drafts/draft-refusal";
import { viewOf, type DraftView } from "../../drafts/draft-view";
import type { Register } from "../../snapshot/register";
import { readDraft, type Draft } from "../../store/drafts";

/** A draft that the actor may see, with the register that it is meant for. */
export interface VisibleDraft {
  readonly register: Register;
  readonly actor: Actor;
  readonly draft: Draft;
  readonly view: DraftView;
}

export async function visibleDraft(register: Register, actor: Actor, id: string): Promise<VisibleDraft | null> {
  const draft = await readDraft(register.store, id);
  if (!draft || !maySeeDrafts(actor, draft)) return null;
  return { register, actor, draft, view: await viewOf(register.store, actor, draft) };
}

export const isEditable = ({ mayEdit, unusable, status }: DraftView): boolean =>
  mayEdit && !unusable && status !== "submitted" && status !== "published";

/** Not while its file is unread, and no longer once it is a release. */
export const hasContent = (draft: Draft): boolean => draft.status !== "published" && !isUnusable(draft);

export function requireContent(draft: Draft): void {
  if (!hasContent(draft)) throw new DraftRefusal(draft.status === "refused" ? "unusable" : "wrong-status", draft);
}

/** As `visibleDraft`, with a refusal that says why not. */
export async function requireDraft(register: Register, actor: Actor, id: string): Promise<VisibleDraft> {
  const draft = await draftFor(register.store, actor, id);
  return { register, actor, draft, view: await viewOf(register.store, actor, draft) };
}
