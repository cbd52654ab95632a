import { z } from "zod";
import { jsonBodyOf } from "@/app/api/replies";
import { undoEdit } from "@/lib/drafts/edit-draft";
import { draftHandler } from "../../draft-replies";

const bodySchema = z.strictObject({ revision: z.int() });

export const POST = draftHandler(async ({ store, actor, id, request }) =>
  undoEdit(store, actor, id, bodySchema.parse(await jsonBodyOf(request)).revision),
);
