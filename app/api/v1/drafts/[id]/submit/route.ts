import { z } from "zod";
import { jsonBodyOf } from "@/app/api/replies";
import { submitDraft } from "@/lib/drafts/decide-draft";
import { draftHandler } from "../../draft-replies";

const bodySchema = z.strictObject({ revision: z.int().optional(), confirmRemovals: z.boolean().optional() });

export const POST = draftHandler(async ({ store, actor, id, request }) =>
  submitDraft(store, actor, id, bodySchema.parse(await jsonBodyOf(request))),
);
