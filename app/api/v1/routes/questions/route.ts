import { accessReply } from "@/app/api/access";
import { Problem, queryOf, wholeList } from "@/app/api/replies";
import { downloadQuerySchema, reportDownload } from "@/app/api/report-download";
import { words } from "@/lib/language/words";
import { sharesOf, type OpenQuestion } from "@/lib/retrieval/open-questions/open-questions";
import { questionList } from "@/lib/retrieval/open-questions/question-list";
import { questionsOf } from "@/lib/undertakings/decisions/journey-questions";
import { askedJourney, withRoute } from "../journeys";

export function GET(request: Request): Promise<Response> {
  return accessReply(async () => {
    const query = queryOf(request);
    const [options, addressee] = [downloadQuerySchema.parse(query), query.addressee];
    const journey = withRoute(await askedJourney(request));
    const { snapshot, trace, answer } = journey;
    const isWanted = (question: OpenQuestion): boolean => !addressee || question.addressee.id === addressee;
    if (!options.format) {
      const { edition, date, points } = answer;
      return { ...wholeList((await questionsOf(journey)).filter(isWanted), query), edition, date, points };
    }
    const shares = (answer.verdict ? await sharesOf(snapshot, trace) : []).filter(({ question }) => isWanted(question));
    if (addressee && shares.length === 0)
      throw new Problem(404, [{ field: "addressee", message: words("decisions.problems.noAddressee", { addressee }) }]);
    const name = ["open-questions", addressee, trace.question.from, trace.question.to].filter(Boolean).join("-");
    return reportDownload(name, options, answer, questionList(snapshot, trace, shares));
  });
}

export const POST = GET;
