import { queryOf } from "@/app/api/replies";
import { uploadIntoDraft } from "@/lib/drafts/begin-draft";
import { DraftRefusal } from "@/lib/drafts/draft-refusal";
import { draftFileQuerySchema } from "@/lib/retrieval/drafts/requests";
import { draftHandler, fileOf } from "../../draft-replies";

export const POST = draftHandler(({ store, actor, id, request }) => {
  const file = fileOf(request);
  if (!file) throw new DraftRefusal("no-file");
  return uploadIntoDraft(store, actor, id, file, draftFileQuerySchema.parse(queryOf(request)).revision);
}, 202);
