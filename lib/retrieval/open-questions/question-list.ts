/** The open questions as a file that can be sent as it is. It says nothing of the undertaking's decisions. */
import type { Report, ReportCell, ReportTable } from "../../formats/report/report";
import type { messages } from "../../language/messages";
import { ruleValueWords } from "../../language/rule-values";
import { words } from "../../language/words";
import { groupBy } from "../../network/group-by";
import type { PointInForce } from "../../network/in-force";
import type { Snapshot } from "../../snapshot/register";
import type { Step, Trace } from "../routes/trace";
import type { Doubt } from "./doubts";
import { journeyFacts, trainsOf } from "./journey-facts";
import { parametersBehind, remarksOn, type Share } from "./open-questions";
import { missingWords, parameterIds } from "./question-words";

type Heading = keyof (typeof messages)["decisions"]["columns"];

const headings = (...names: Heading[]): string[] => names.map((name) => words(`decisions.columns.${name}`));

const placeWords = (point: PointInForce | undefined): string =>
  words("decisions.sheet.place", { name: point?.name ?? "", id: point?.id ?? "" });

function questionsTable({ points }: Trace, shares: readonly Share[]): ReportTable {
  return {
    name: words("decisions.sheet.questions"),
    columns: [
      ...headings("number", "addressee", "cause", "subject", "ask", "findings", "missing", "documents"),
      ...headings("trainValue", "where", "length", "answer"),
    ],
    rows: shares.map(({ question }, index) => {
      const where = question.spans.map(([from, to]) =>
        from === to
          ? placeWords(points[from])
          : words("decisions.between", { from: placeWords(points[from]), to: placeWords(points[to]) }),
      );
      const lists = [
        question.findings,
        missingWords(question),
        ...[question.documents, question.trainValues].map((values) => values.map(ruleValueWords)),
        where,
      ];
      return [
        ...[index + 1, question.addressee.name, words(`decisions.causes.${question.cause}`)],
        ...[question.subject, question.ask, ...lists.map((list) => list.join("\n"))],
        ...[question.lengthMetres / 1000, null],
      ];
    }),
  };
}

function placeRow({ points }: Trace, step: Step, doubts: readonly Doubt[]): ReportCell[] {
  const [from, to] = [points[step.fromIndex], points[step.toIndex]];
  const said = [parametersBehind(doubts).map(parameterIds).join("; "), remarksOn(doubts).join("\n")];
  if (step.kind === "point") return [null, step.point.name, step.point.id, null, null, null, null, ...said];
  return [
    ...[step.section.stated.line, from?.name ?? null, from?.id ?? null, to?.name ?? null, to?.id ?? null],
    ...[step.track?.id ?? null, step.lengthMetres / 1000, ...said],
  ];
}

function* placeRows(trace: Trace, shares: readonly Share[]): Iterable<ReportCell[]> {
  for (const [index, { question, doubts }] of shares.entries())
    for (const [step, own] of groupBy(doubts, (doubt) => doubt.step))
      yield [index + 1, question.subject, ...placeRow(trace, step, own)];
}

export function questionList(snapshot: Snapshot, trace: Trace, shares: readonly Share[]): Report {
  const { points, question } = trace;
  const addressees = new Set(shares.map((share) => share.question.addressee.name));
  return {
    title: words("decisions.sheet.title", {
      from: points[0]?.name ?? question.from,
      to: points.at(-1)?.name ?? question.to,
    }),
    facts: [
      [words("decisions.columns.addressee"), [...addressees].join("; ")],
      [words("decisions.sheet.purpose"), words("decisions.sheet.purposeText")],
      ...journeyFacts(snapshot, trace),
    ],
    tables: [
      questionsTable(trace, shares),
      {
        name: words("decisions.sheet.places"),
        columns: headings(
          "number",
          "subject",
          "line",
          "from",
          "fromId",
          "to",
          "toId",
          "track",
          "length",
          "missing",
          "findings",
        ),
        rows: placeRows(trace, shares),
      },
      {
        name: words("reports.sheets.train"),
        columns: (["train", "characteristic", "value"] as const).map((name) => words(`reports.columns.${name}`)),
        rows: trainsOf(snapshot, question).flatMap(({ title, rows }) => rows.map((row) => [title, ...row])),
      },
    ],
  };
}
