/** One journey section, placed on the network, filled out and checked. */
import type { ComposedTrain } from "../../compatibility/composed-train";
import type { Verdict } from "../../compatibility/outcome";
import { NO_BRAKE } from "../../composition/codes";
import type { JourneySection } from "../../composition/message";
import { dayWords, listOf, stateName } from "../../language/local";
import { ruleName, type RouteAnswer } from "../../language/route-words";
import { kilometres, words } from "../../language/words";
import type { IsoDate } from "../../network/validity";
import type { RouteQuestion } from "../../retrieval/routes/question";
import type { Trace } from "../../retrieval/routes/trace";
import type { Snapshot } from "../../snapshot/register";
import { judgeTrace } from "../../undertakings/check-journey";
import type { DecisionBook } from "../../undertakings/decisions/decision-book";
import type { Confirmations, Question } from "./confirmations";
import { withholding, type Draft } from "./filling/draft";
import { fillTrain, trainOf, type Filled } from "./filling/fill-train";
import { askForWholeTrain } from "./filling/whole-train";
import { Inquiry } from "./inquiry";
import { place, type Placement } from "./locations";
import type { CompanyTypes } from "./type-links";
import { findWay } from "./way";

/** What the undertaking keeps that bears on a check. */
export interface Knowledge extends CompanyTypes {
  readonly decisions: DecisionBook | null;
  /** The same for the same decisions. */
  readonly decisionsStamp: string;
}

export interface SectionCheck {
  /** The ids of the two operational points. Null for an end that could not be placed. */
  readonly from: string | null;
  readonly to: string | null;
  readonly origin: Placement;
  readonly destination: Placement;
  /** The day as of which the register was read. */
  readonly day: IsoDate;
  /** As `POST /routes` takes it. */
  readonly train: ComposedTrain;
  /** A section that has no place or no route is undecided. */
  readonly verdict: Verdict;
  readonly summary: string;
  /** Null without a route. The question gives this same answer again. */
  readonly route: { readonly question: RouteQuestion; readonly answer: RouteAnswer } | null;
  readonly questions: readonly Question[];
  /** How the train was filled. */
  readonly draft: Draft;
}

const lengthOf = ({ steps }: Trace): number => steps.reduce((sum, { lengthMetres }) => sum + lengthMetres, 0);

const unplacedWords = ({ code, problem }: Placement, day: IsoDate): string[] =>
  problem
    ? [words(`board.unplaced.${problem}`, { code, country: stateName(code.slice(0, 2)), day: dayWords(day) })]
    : [];

/** The gauge was withheld, so the rule reports it as missing. What settles it is the manager's permit. */
const asPermitWanted = (answer: RouteAnswer): RouteAnswer => ({
  ...answer,
  findings: answer.findings.map((finding) =>
    finding.rule === "gauge" && finding.outcome === "unknown"
      ? { ...finding, cause: "document", missing: undefined, message: words("board.withheld.exceptionalGauging") }
      : finding,
  ),
});

type Judged = Pick<SectionCheck, "verdict" | "summary" | "route" | "draft">;

function judge(snapshot: Snapshot, way: ReturnType<typeof findWay>, { decisions }: Knowledge): Judged {
  const { draft, trace, shortest, isAssumed } = way;
  const judged = judgeTrace(snapshot, trace, null, decisions).answer;
  const answer = draft.withheld.includes("exceptionalGauging") ? asPermitWanted(judged) : judged;
  if (answer.verdict === null) return { draft, route: null, verdict: "undecided", summary: answer.summary };

  const route = { question: trace.question, answer };
  if (!shortest || !isAssumed) return { draft, route, verdict: answer.verdict, summary: answer.summary };
  const failing = shortest.steps.flatMap(({ results }) => results.filter(({ outcome }) => outcome === "fail"));
  const facts = {
    detour: kilometres(answer.lengthMetres),
    shortest: kilometres(lengthOf(shortest)),
    rules: listOf(new Set(failing.map(({ rule }) => ruleName(rule)))),
  };
  // The timetable may well send the train the shortest way, so a detour that is only assumed is a condition.
  return answer.verdict === "compatible"
    ? { draft, route, verdict: "conditional", summary: words("board.summary.onlyOnDetour", facts) }
    : { draft, route, verdict: answer.verdict, summary: `${answer.summary} ${words("board.summary.detour", facts)}` };
}

const outcomesOf = ({ verdict, route }: Judged): string =>
  JSON.stringify([verdict, route?.answer.findings.map(({ rule, outcome, from, to }) => [rule, outcome, from, to])]);

/** A slower train is allowed more, so a pass must not rest on wagons' speeds that may be dummies. */
function judgeAtSureSpeed({ draft, faster }: Filled, judgeAs: (draft: Draft) => Judged): Judged {
  const judged = judgeAs(draft);
  const passes = judged.verdict === "compatible" || judged.verdict === "conditional";
  if (!passes || !faster || outcomesOf(judgeAs(faster)) === outcomesOf(judged)) return judged;
  return judgeAs(withholding(draft, "wagonSpeed", "maxSpeed"));
}

export function checkSection(
  snapshot: Snapshot,
  section: JourneySection,
  knowledge: Knowledge,
  confirmations: Confirmations,
): SectionCheck {
  const inquiry = new Inquiry(confirmations);
  const day = snapshot.date;
  const origin = place(snapshot, section.origin, inquiry);
  const destination = place(snapshot, section.destination, inquiry);
  const from = origin.point;
  const to = destination.point;
  const filled = fillTrain(section, knowledge, inquiry);
  const unplaced = new Set([origin, destination].flatMap((end) => unplacedWords(end, day)));
  const judged: Judged =
    from !== null && to !== null
      ? judgeAtSureSpeed(filled, (draft) =>
          judge(snapshot, findWay(snapshot, { from, to }, { ...filled, draft }, inquiry), knowledge),
        )
      : {
          draft: filled.draft,
          route: null,
          verdict: "undecided",
          summary: [words("board.summary.notChecked"), ...unplaced].join(" "),
        };
  if (judged.route) askForWholeTrain(section, judged.route.answer, inquiry);
  return {
    from,
    to,
    origin,
    destination,
    day,
    train: trainOf(judged.draft),
    questions: inquiry.questions,
    ...judged,
    ...(section.train.brakeType === NO_BRAKE && { verdict: "incompatible", summary: words("board.summary.noBrake") }),
  };
}
