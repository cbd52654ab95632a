import { queryOf } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { citationOf } from "@/lib/retrieval/citation";
import { installationAnswer } from "@/lib/retrieval/interfaces/answer";
import type { Installation } from "@/lib/retrieval/interfaces/installation";
import { installationReport } from "@/lib/retrieval/interfaces/report";
import type { Snapshot } from "@/lib/snapshot/register";

/** JSON, or the file that `format` asks for. */
export function installationReply(request: Request, snapshot: Snapshot, installation: Installation): object {
  const wanted = downloadQuerySchema.parse(queryOf(request));
  return wanted.format
    ? reportDownload("interfaces", wanted, citationOf(snapshot), installationReport(installation))
    : installationAnswer(snapshot, installation);
}
