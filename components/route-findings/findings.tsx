import type { ReactNode } from "react";
import { signInAddress } from "@/components/access/addresses";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { MessagesFor } from "@/components/ui/messages-for";
import type { Tone } from "@/lib/formats/report/tones";
import { words } from "@/lib/language/words";
import { groupBy } from "@/lib/network/group-by";
import { metresAlong } from "@/lib/retrieval/open-questions/extent";
import { routeQuery } from "@/lib/retrieval/routes/address";
import { pinnedQuestion, type CheckedJourney } from "@/lib/undertakings/check-journey";
import { companyOf } from "@/lib/undertakings/company";
import { questionsOf } from "@/lib/undertakings/decisions/journey-questions";
import { findingGroups, withLocalValues } from "@/lib/undertakings/reports/finding-groups";
import { InOrder } from "./in-order";
import { QuestionDownloads } from "./question-downloads";
import { QuestionGroups } from "./question-groups";
import { questionView } from "./question-view";
import { WithPlaces } from "./route-context";
import { RuleFindings } from "./rule-findings";

interface Props {
  readonly journey: CheckedJourney;
}

/** With more rules than these, open folds would hide what follows. */
const MOST_OPEN = 3;

function Part({
  outcome,
  title,
  children,
}: Readonly<{ outcome: Tone; title: string; children: ReactNode }>): ReactNode {
  return (
    <section aria-label={title}>
      <h3 className="mb-1.5 flex break-after-avoid items-center gap-2 font-semibold">
        <OutcomeMark outcome={outcome} size={18} />
        {title}
      </h3>
      {children}
    </section>
  );
}

async function OpenQuestions({ journey }: Props): Promise<ReactNode> {
  const [questions, route] = [await questionsOf(journey), pinnedQuestion(journey)];
  const count = new Set(questions.map(({ id }) => id)).size;
  const mayDecide = companyOf(journey.actor) !== null;
  const addressees = [...new Map(questions.map(({ addressee }) => [addressee.id, addressee])).values()];
  const outdated = new Set(questions.flatMap((question) => question.outdated.map(({ decision }) => decision.id))).size;
  return (
    <div className="space-y-2">
      <p>{words("decisions.questions.text", { count, shared: String(count < questions.length) })}</p>
      {outdated > 0 && (
        <p role="note" className="rounded border-l-4 border-condition bg-condition-wash px-3 py-2">
          {words("decisions.questions.outdatedCount", { count: outdated })}
        </p>
      )}
      <QuestionGroups questions={questions.map(questionView)} route={mayDecide ? route : null} />
      <QuestionDownloads query={routeQuery(route).toString()} addressees={addressees} />
      {!mayDecide && (
        <p className="text-xs text-muted print:hidden">
          {words("decisions.questions.needsAccount")}{" "}
          {!journey.actor && (
            <a href={signInAddress(`/route?${routeQuery(journey.trace.question)}`)} className="link">
              {words("decisions.questions.signIn")}
            </a>
          )}
        </p>
      )}
    </div>
  );
}

/** Everything that does not pass, the worst first, and then what does. `remedies` follow what fails. */
export function Findings({ journey, remedies }: Props & { readonly remedies: ReactNode }): ReactNode {
  const { answer, actor } = journey;
  const parts = groupBy(findingGroups(answer).map(withLocalValues), ({ outcome, decision }) =>
    decision ? "decided" : outcome,
  );
  const [failures, conditions, decided] = [parts.get("fail"), parts.get("condition"), parts.get("decided")];
  const places = { names: answer.places.map(({ name }) => name), along: metresAlong(answer.sections) };
  return (
    <MessagesFor namespaces={companyOf(actor) === null ? ["decisions"] : ["decisions", "access"]}>
      <WithPlaces places={places}>
        {failures && (
          <Part outcome="fail" title={words("decisions.findings.failures")}>
            <RuleFindings groups={failures} open={failures.length <= MOST_OPEN} />
          </Part>
        )}
        {failures && remedies}
        {parts.has("unknown") && (
          <Part outcome="unknown" title={words("decisions.findings.questions")}>
            <OpenQuestions journey={journey} />
          </Part>
        )}
        {conditions && (
          <Part outcome="condition" title={words("decisions.findings.conditions")}>
            <RuleFindings
              groups={conditions}
              open={answer.verdict === "conditional" && conditions.length <= MOST_OPEN}
            />
          </Part>
        )}
        {decided && (
          <Part outcome="condition" title={words("decisions.findings.decisions")}>
            <p className="mb-2">
              {words("decisions.findings.decisionsText")}{" "}
              <a href="/decisions" className="link print:hidden">
                {words("decisions.findings.allDecisions")}
              </a>
            </p>
            <RuleFindings groups={decided} open={decided.length <= MOST_OPEN} />
          </Part>
        )}
        <Part outcome="pass" title={words("decisions.findings.inOrder")}>
          <InOrder answer={answer} />
        </Part>
        {!failures && remedies}
      </WithPlaces>
    </MessagesFor>
  );
}
