import { jsonBodyOf } from "@/app/api/replies";
import { submitDraft } from "@/lib/drafts/decide-draft";
import { approvalSchema } from "@/lib/retrieval/drafts/requests";
import { draftHandler } from "../../draft-replies";

export const POST = draftHandler(async ({ store, actor, id, request }) =>
  submitDraft(store, actor, id, approvalSchema.parse(await jsonBodyOf(request))),
);
