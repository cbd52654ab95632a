import { jsonBodyOf } from "@/app/api/replies";
import { undoEdit } from "@/lib/drafts/edit-draft";
import { undoSchema } from "@/lib/retrieval/drafts/requests";
import { draftHandler } from "../../draft-replies";

export const POST = draftHandler(async ({ store, actor, id, request }) =>
  undoEdit(store, actor, id, undoSchema.parse(await jsonBodyOf(request)).revision),
);
