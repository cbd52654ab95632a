import { download } from "@/app/api/download";
import { queryOf } from "@/app/api/replies";
import { CheckReport } from "@/lib/retrieval/drafts/check-report";
import { findingsCsv } from "@/lib/retrieval/drafts/findings-csv";
import { findingsQuerySchema } from "@/lib/retrieval/drafts/requests";
import { draftReader } from "../reading";

export const GET = draftReader(async (visible, request) => {
  const { format, cursor, limit, ...filter } = findingsQuerySchema.parse(queryOf(request));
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
