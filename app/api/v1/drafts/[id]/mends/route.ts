import { jsonBodyOf } from "@/app/api/replies";
import { mendDraft, mendSchema } from "@/lib/retrieval/drafts/mend-draft";
import { draftHandler } from "../../draft-replies";

export const POST = draftHandler(async ({ store, actor, id, request }) =>
  mendDraft(store, actor, id, mendSchema.parse(await jsonBodyOf(request))),
);
