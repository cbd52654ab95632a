import { z } from "zod";
import { pageOf, queryOf } from "@/app/api/replies";
import { draftChanges } from "@/lib/retrieval/drafts/draft-changes";
import { changeAnswer, summaryAnswer } from "@/lib/retrieval/history/answers";
import { changeFilterSchema, filteredRows } from "@/lib/retrieval/history/change-rows";
import { csvDownload } from "@/lib/retrieval/history/changes-csv";
import { draftReader } from "../reading";

const querySchema = z.object({ ...changeFilterSchema.shape, format: z.enum(["json", "csv"]).default("json") });

export const GET = draftReader(async (visible, request) => {
  const query = querySchema.parse(queryOf(request));
  const { dataset, revision, replacesEdition } = visible.view;
  const comparison = await draftChanges(visible);
  const rows = filteredRows(comparison, query);
  if (query.format === "csv") return csvDownload(rows, `changes-${dataset}-draft`);
  return {
    revision,
    replacesEdition,
    ...summaryAnswer(comparison),
    ...pageOf(rows, queryOf(request), ({ of, change }) => changeAnswer(of, change)),
  };
});
