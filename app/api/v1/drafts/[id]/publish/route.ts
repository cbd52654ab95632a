import { jsonBodyOf } from "@/app/api/replies";
import { publishDraft } from "@/lib/drafts/decide-draft";
import { approvalSchema } from "@/lib/retrieval/drafts/requests";
import { draftHandler } from "../../draft-replies";

export const POST = draftHandler(async ({ store, actor, id, request }) =>
  publishDraft(store, actor, id, approvalSchema.parse(await jsonBodyOf(request))),
);
