import { z } from "zod";
import { jsonBodyOf } from "@/app/api/replies";
import { bringUpToDate } from "@/lib/drafts/decide-draft";
import { draftHandler } from "../../draft-replies";

const bodySchema = z.strictObject({ keepMine: z.boolean().optional() });

export const POST = draftHandler(async ({ store, actor, id, request }) =>
  bringUpToDate(store, actor, id, bodySchema.parse(await jsonBodyOf(request))),
);
