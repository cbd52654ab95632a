import { z } from "zod";
import { jsonBodyOf } from "@/app/api/replies";
import { returnDraft } from "@/lib/drafts/decide-draft";
import { draftHandler } from "../../draft-replies";

const bodySchema = z.strictObject({ comment: z.string().trim().min(1).max(2000).nullable().default(null) });

export const POST = draftHandler(async ({ store, actor, id, request }) =>
  returnDraft(store, actor, id, bodySchema.parse(await jsonBodyOf(request)).comment),
);
