import { download } from "@/app/api/download";
import { queryOf } from "@/app/api/replies";
import { draftContent } from "@/lib/drafts/draft-content";
import { writeDataset } from "@/lib/formats/write-file";
import { elementsOf } from "@/lib/network/content";
import { downloadName } from "@/lib/retrieval/drafts/download-name";
import { draftExportQuerySchema } from "@/lib/retrieval/drafts/requests";
import { requireContent } from "@/lib/retrieval/drafts/visible-draft";
import { draftReader } from "../reading";

export const GET = draftReader(async ({ register, draft }, request) => {
  const { format } = draftExportQuerySchema.parse(queryOf(request));
  requireContent(draft);
  const content = await draftContent(register.store, draft);
  return download(
    downloadName(draft),
    format,
    writeDataset(format, draft, () => elementsOf(content)),
  );
});
