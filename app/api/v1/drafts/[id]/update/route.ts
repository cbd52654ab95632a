import { jsonBodyOf } from "@/app/api/replies";
import { bringUpToDate } from "@/lib/drafts/bring-up-to-date";
import { updateSchema } from "@/lib/retrieval/drafts/requests";
import { draftHandler } from "../../draft-replies";

export const POST = draftHandler(async ({ store, actor, id, request }) =>
  bringUpToDate(store, actor, id, updateSchema.parse(await jsonBodyOf(request))),
);
