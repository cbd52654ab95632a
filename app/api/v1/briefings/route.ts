import { accessReply, optionalActor } from "@/app/api/access";
import { download } from "@/app/api/download";
import { jsonBodyOf, queryOf } from "@/app/api/replies";
import { reportDownload } from "@/app/api/report-download";
import { askedJourney, withRoute } from "@/app/api/v1/routes/journeys";
import {
  briefingFileSchema,
  briefingRequestSchema,
  particularsQuerySchema,
  particularsSchema,
  type Particulars,
} from "@/lib/operations/briefing/request";
import { briefJourney } from "@/lib/operations/briefing/worded-briefing";
import { briefingPdf } from "@/lib/operations/briefing/wording/briefing-pdf";
import { briefingReport } from "@/lib/operations/briefing/wording/briefing-report";
import { servedSnapshot } from "@/lib/snapshot/served-register";
import { checkJourney, type CheckedJourney } from "@/lib/undertakings/check-journey";

async function answer(request: Request, journey: CheckedJourney, particulars: Particulars): Promise<object> {
  const { format, table } = briefingFileSchema.parse(queryOf(request));
  const briefing = await briefJourney(withRoute(journey), particulars);
  if (!format) return briefing;
  const { points, edition, date } = briefing;
  const name = ["briefing", points[0], points.at(-1)].join("-");
  if (format !== "pdf") return reportDownload(name, { format, table }, briefing, briefingReport(briefing));
  return download(`${name}-edition-${edition}-${date}`, format, briefingPdf(briefing));
}

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const particulars = particularsQuerySchema.parse(queryOf(request));
    return answer(request, await askedJourney(request), particulars);
  });
}

export function POST(request: Request): Promise<Response> {
  return accessReply(async () => {
    const actor = await optionalActor(request);
    const asked = briefingRequestSchema.parse(await jsonBodyOf(request));
    const journey = await checkJourney(await servedSnapshot(asked), asked, actor);
    return answer(request, journey, particularsSchema.parse(asked));
  });
}
