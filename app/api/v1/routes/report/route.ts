import { accessReply } from "@/app/api/access";
import { queryOf } from "@/app/api/replies";
import { reportFile } from "@/app/api/v1/reports/report-file";
import { makeReport } from "@/lib/undertakings/reports/make-report";
import { reportQuerySchema } from "@/lib/undertakings/reports/route-report";
import { askedJourney, withRoute } from "../journeys";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const { format } = reportQuerySchema.parse(queryOf(request));
    const report = await makeReport(withRoute(await askedJourney(request)));
    return format ? reportFile(report, format) : report;
  });
}

export const POST = GET;
