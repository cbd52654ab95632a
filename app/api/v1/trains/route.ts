import { accessReply, requireActor } from "@/app/api/access";
import { pageOf, queryOf } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { boardOf, boardQuerySchema, matching } from "@/lib/operations/trains/board";
import { boardReport } from "@/lib/operations/trains/board-report";
import { today } from "@/lib/operations/trains/clock";
import { keepDemonstrationRunning } from "@/lib/operations/trains/demonstration";
import { citationOf } from "@/lib/retrieval/citation";
import { servedRegister } from "@/lib/snapshot/served-register";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const [actor, register, query] = [await requireActor(request), await servedRegister(), queryOf(request)];
    const [{ day = today(), ...filter }, download] = [boardQuerySchema.parse(query), downloadQuerySchema.parse(query)];
    await keepDemonstrationRunning(register);
    const trains = matching((await boardOf(register, actor, day)).trains, filter);
    if (!download.format) return { day, ...pageOf(trains, query, (train) => train) };
    const citation = citationOf(await register.snapshot({ date: day }));
    return reportDownload("trains", download, citation, boardReport(day, trains));
  });
}
