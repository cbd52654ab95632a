import { z } from "zod";
import { download } from "@/app/api/download";
import { pageSchema, queryOf } from "@/app/api/replies";
import { CheckReport, findingFilterSchema } from "@/lib/retrieval/drafts/check-report";
import { findingsCsv } from "@/lib/retrieval/drafts/findings-csv";
import { draftReader } from "../reading";

const querySchema = z.object({
  ...findingFilterSchema.shape,
  ...pageSchema.shape,
  format: z.enum(["json", "csv"]).default("json"),
});

export const GET = draftReader(async (visible, request) => {
  const { format, cursor, limit, ...filter } = querySchema.parse(queryOf(request));
  const { dataset, revision } = visible.view;
  const report = await CheckReport.of(visible);
  if (format === "csv") return download(`findings-${dataset}`, "csv", findingsCsv(report, filter));
  const total = report.count(filter);
  return {
    revision,
    totals: report.totals,
    causes: report.causes,
    items: cursor < total ? await report.page(filter, cursor, limit) : [],
    total,
    nextCursor: cursor + limit < total ? String(cursor + limit) : null,
  };
});
