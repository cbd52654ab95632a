import { notFound } from "next/navigation";
import { cache } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { draftAddress } from "@/components/drafts/addresses";
import { visibleDraft, type VisibleDraft } from "@/lib/retrieval/drafts/visible-draft";
import { servedRegister } from "@/lib/snapshot/served-register";

/** Null for a draft that is gone, or is not this account's to see. Layout and page share one reading. */
export const findDraft = cache(async (id: string): Promise<VisibleDraft | null> => {
  const actor = await actorOrSignIn(draftAddress(id));
  return visibleDraft(await servedRegister(), actor, id);
});

/** Every page asks for itself, since Next renders it without waiting for the layout. */
export const draftOfPage = async (id: string): Promise<VisibleDraft> => (await findDraft(id)) ?? notFound();
