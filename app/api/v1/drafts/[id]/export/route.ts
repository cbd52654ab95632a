import { z } from "zod";
import { download } from "@/app/api/download";
import { queryOf } from "@/app/api/replies";
import { draftContent } from "@/lib/drafts/draft-content";
import { FILE_FORMATS, writeDataset } from "@/lib/formats/write-file";
import { elementsOf } from "@/lib/network/content";
import { downloadName } from "@/lib/retrieval/drafts/download-name";
import { requireContent } from "@/lib/retrieval/drafts/visible-draft";
import { draftReader } from "../reading";

const querySchema = z.object({ format: z.enum(FILE_FORMATS).default("xlsx") });

export const GET = draftReader(async ({ register, draft }, request) => {
  const { format } = querySchema.parse(queryOf(request));
  requireContent(draft);
  const content = await draftContent(register.store, draft);
  return download(
    downloadName(draft),
    format,
    writeDataset(format, draft, () => elementsOf(content)),
  );
});
