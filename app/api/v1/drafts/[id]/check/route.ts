import { checkDraft } from "@/lib/drafts/begin-draft";
import { draftHandler } from "../../draft-replies";

export const POST = draftHandler(({ store, actor, id }) => checkDraft(store, actor, id), 202);
