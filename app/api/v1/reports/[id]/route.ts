import { accessReply } from "@/app/api/access";
import { Problem, queryOf } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { words } from "@/lib/language/words";
import { servedRegister } from "@/lib/snapshot/served-register";
import { reportQuerySchema } from "@/lib/undertakings/reports/route-report";
import { deleteSavedReport, readSavedReport } from "@/lib/undertakings/reports/saved-reports";
import { reportFile } from "../report-file";

interface Context {
  readonly params: Promise<{ readonly id: string }>;
}

const unknownReport = (): Problem => new Problem(404, [{ field: "id", message: words("reports.problems.unknown") }]);

export function GET(request: Request, { params }: Context): Promise<Response> {
  return accessReply(async () => {
    const { company } = await requireUndertaking(request);
    const { format } = reportQuerySchema.parse(queryOf(request));
    const saved = await readSavedReport((await servedRegister()).store, company, (await params).id);
    if (!saved) throw unknownReport();
    return format ? reportFile(saved.report, format) : saved;
  });
}

export function DELETE(request: Request, { params }: Context): Promise<Response> {
  return accessReply(async () => {
    const [{ company }, { id }] = [await requireUndertaking(request), await params];
    if (!(await deleteSavedReport((await servedRegister()).store, company, id))) throw unknownReport();
    return { id };
  });
}
