import { download } from "@/app/api/download";
import { pageOf, queryOf } from "@/app/api/replies";
import { draftChanges } from "@/lib/retrieval/drafts/draft-changes";
import { changeAnswer, summaryAnswer } from "@/lib/retrieval/history/answers";
import { filteredRows } from "@/lib/retrieval/history/change-rows";
import { changesCsv } from "@/lib/retrieval/history/changes-csv";
import { changeListSchema } from "@/lib/retrieval/history/requests";
import { draftReader } from "../reading";

export const GET = draftReader(async (visible, request) => {
  const query = changeListSchema.parse(queryOf(request));
  const { dataset, revision, replacesEdition } = visible.view;
  const comparison = await draftChanges(visible);
  const rows = filteredRows(comparison, query);
  if (query.format === "csv") return download(`changes-${dataset}-draft`, "csv", changesCsv(rows));
  return {
    revision,
    replacesEdition,
    ...summaryAnswer(comparison),
    ...pageOf(rows, queryOf(request), ({ of, change }) => changeAnswer(of, change)),
  };
});
