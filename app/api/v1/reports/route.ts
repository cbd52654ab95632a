import { accessReply } from "@/app/api/access";
import { jsonBodyOf, pageOf, queryOf } from "@/app/api/replies";
import { requireUndertaking } from "@/app/api/undertaking";
import { withRoute } from "@/app/api/v1/routes/journeys";
import { servedRegister } from "@/lib/snapshot/served-register";
import { checkJourney } from "@/lib/undertakings/check-journey";
import { makeReport } from "@/lib/undertakings/reports/make-report";
import { listSavedReports, saveReport, saveReportSchema } from "@/lib/undertakings/reports/saved-reports";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { company } = await requireUndertaking(request);
    return pageOf(await listSavedReports((await servedRegister()).store, company), queryOf(request), (saved) => saved);
  });
}

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const [planner, register] = [await requireUndertaking(request), await servedRegister()];
    const { name, route } = saveReportSchema.parse(await jsonBodyOf(request));
    const report = await makeReport(withRoute(await checkJourney(await register.snapshot(route), route, planner)));
    return Response.json(await saveReport(register.store, planner, name, report), { status: 201 });
  });
}
