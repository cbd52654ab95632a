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
    const actor = await requireActor(request);
    const register = await servedRegister();
    const query = queryOf(request);
    const { day = today(), ...filter } = boardQuerySchema.parse(query);
    const download = downloadQuerySchema.parse(query);
    await keepDemonstrationRunning(register);
    const trains = matching((await boardOf(register, actor, day)).trains, filter);
    if (!download.format) return { day, ...pageOf(trains, query, (train) => train) };
    const citation = citationOf(await register.snapshot({ date: day }));
    return reportDownload("trains", download, citation, boardReport(day, trains));
  });
}
