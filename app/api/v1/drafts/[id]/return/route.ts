import { jsonBodyOf } from "@/app/api/replies";
import { returnDraft } from "@/lib/drafts/decide-draft";
import { returnSchema } from "@/lib/retrieval/drafts/requests";
import { draftHandler } from "../../draft-replies";

export const POST = draftHandler(async ({ store, actor, id, request }) =>
  returnDraft(store, actor, id, returnSchema.parse(await jsonBodyOf(request)).comment),
);
