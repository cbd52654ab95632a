import { z } from "zod";
import { queryOf } from "@/app/api/replies";
import { uploadIntoDraft } from "@/lib/drafts/begin-draft";
import { DraftRefusal } from "@/lib/drafts/draft-refusal";
import { draftHandler, fileOf } from "../../draft-replies";

/** The revision at which the file was downloaded. Later edits that it would overwrite are conflicts. */
const querySchema = z.object({ revision: z.coerce.number().int().nonnegative().default(0) });

export const POST = draftHandler(({ store, actor, id, request }) => {
  const file = fileOf(request);
  if (!file) throw new DraftRefusal("no-file");
  return uploadIntoDraft(store, actor, id, file, querySchema.parse(queryOf(request)).revision);
}, 202);
