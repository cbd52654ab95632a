import { jsonBodyOf, Problem, queryOf, reply } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { asOfQuerySchema, citationOf } from "@/lib/retrieval/citation";
import { envelopeAnswer } from "@/lib/retrieval/envelopes/answer";
import { envelopeOf } from "@/lib/retrieval/envelopes/envelope";
import {
  envelopeAddressSchema,
  envelopeQuestionSchema,
  questionIn,
  type EnvelopeQuestion,
} from "@/lib/retrieval/envelopes/question";
import { envelopeReport } from "@/lib/retrieval/envelopes/report";
import { scopeOf } from "@/lib/retrieval/envelopes/scope";
import { servedSnapshot } from "@/lib/snapshot/served-register";

async function answer(request: Request, question: EnvelopeQuestion): Promise<object> {
  const wanted = downloadQuerySchema.parse(queryOf(request));
  const snapshot = await servedSnapshot(question);
  const scope = await scopeOf(snapshot, question);
  if ("field" in scope) throw new Problem(404, [scope]);
  const envelope = await envelopeOf(scope);
  return wanted.format
    ? reportDownload(
        "envelope",
        wanted,
        citationOf(snapshot),
        envelopeReport(snapshot.network, envelope, question.coverage),
      )
    : envelopeAnswer(snapshot, envelope, question.coverage);
}

export const POST = (request: Request): Promise<Response> =>
  reply(async () => answer(request, envelopeQuestionSchema.parse(await jsonBodyOf(request))));

/** Takes the page's own query. */
export const GET = (request: Request): Promise<Response> =>
  reply(() => {
    const { searchParams } = new URL(request.url);
    const query = { ...queryOf(request), states: searchParams.getAll("states"), via: searchParams.getAll("via") };
    const { data, error } = questionIn(envelopeAddressSchema.parse(query));
    if (error) throw error;
    return answer(request, { ...data, ...asOfQuerySchema.parse(query) });
  });
