import { z } from "zod";
import { jsonBodyOf } from "@/app/api/replies";
import { publishDraft } from "@/lib/drafts/decide-draft";
import { draftHandler } from "../../draft-replies";

const bodySchema = z.strictObject({ revision: z.int().optional(), confirmRemovals: z.boolean().optional() });

export const POST = draftHandler(async ({ store, actor, id, request }) =>
  publishDraft(store, actor, id, bodySchema.parse(await jsonBodyOf(request))),
);
