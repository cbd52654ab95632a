import { currentLanguage } from "../../language/language";
import { capitalised } from "../../language/local";
import { ruleName } from "../../language/route-words";
import { words } from "../../language/words";
import { addresseeId } from "../../retrieval/open-questions/addressees";
import { journeyFacts, trainsOf } from "../../retrieval/open-questions/journey-facts";
import { sharesOf } from "../../retrieval/open-questions/open-questions";
import { missingWords } from "../../retrieval/open-questions/question-words";
import { routeQuery } from "../../retrieval/routes/address";
import { pointsToPass } from "../../retrieval/routes/question";
import { reversalsOf } from "../../retrieval/routes/reversals";
import { importanceOf } from "../../snapshot/place-index";
import type { CheckedJourney } from "../check-journey";
import { companyOf } from "../company";
import { findingGroups } from "./finding-groups";
import type { RouteReport } from "./route-report";

function sectionsOf({ trace, answer }: CheckedJourney): RouteReport["sections"] {
  const sections = trace.steps.flatMap((step) => (step.kind === "section" ? [step.section] : []));
  return answer.sections.map(({ id, track, lengthMetres, outcome, permittedSpeed, protection }, index) => {
    const section = sections[index];
    const manager = section && { state: section.dataset.release.state, code: section.stated.manager };
    const owner = { line: section?.stated.line ?? "", manager: manager ? addresseeId(manager) : "" };
    return { id, ...owner, track, lengthMetres, outcome, permittedSpeed, protection };
  });
}

/** For a journey whose route was found. */
export async function makeReport(journey: CheckedJourney): Promise<RouteReport> {
  const { snapshot, trace, answer, actor } = journey;
  const { edition, date, invented, rulesVersion, releases, verdict, summary, lengthMetres, decisions } = answer;
  const asked = new Set(pointsToPass(trace.question).map(([, id]) => id));
  return {
    version: 1,
    language: currentLanguage().code,
    madeAt: new Date().toISOString(),
    query: routeQuery({ ...trace.question, edition: undefined, date: undefined }).toString(),
    edition,
    date,
    invented,
    rulesVersion,
    releases,
    verdict,
    summary,
    lengthMetres,
    decisions,
    company: companyOf(actor),
    journey: journeyFacts(snapshot, trace),
    trains: trainsOf(snapshot, trace.question),
    points: trace.points.map((point) => ({
      id: point.id,
      name: point.name || point.id,
      latitude: point.position.latitude,
      longitude: point.position.longitude,
      asked: asked.has(point.id),
      importance: importanceOf(point),
    })),
    sections: sectionsOf(journey),
    groups: findingGroups(answer),
    questions: (verdict ? await sharesOf(snapshot, trace) : []).map(({ question }) => {
      const { addressee, cause, subject, ask, spans, points } = question;
      return {
        ...{ addressee: addressee.name, cause: words(`decisions.causes.${cause}`), subject, ask },
        missing: missingWords(question),
        spans,
        points,
        lengthMetres: question.lengthMetres,
      };
    }),
    rules: answer.rules.map(({ rule, outcome, metres }) => ({
      rule,
      subject: capitalised(ruleName(rule)),
      outcome,
      metres,
    })),
    reversals: reversalsOf(trace).map(({ index }) => index),
  };
}
