/** The report as tables, with a row for each stretch so that they can be filtered. */
import type { Report, ReportCell, ReportTable } from "../../formats/report/report";
import type { messages } from "../../language/messages";
import { ruleValueWords } from "../../language/rule-values";
import { words } from "../../language/words";
import { lengthOfSpan, type Span } from "../../retrieval/open-questions/extent";
import { withLocalValues } from "./finding-groups";
import { overviewFacts, sourceFacts } from "./report-document";
import { endsOf, Places, verdictWords } from "./report-words";
import type { RouteReport } from "./route-report";
import { speedOn, speedStretches, type SpeedStretch } from "./speeds";

type Words = (typeof messages)["reports"];

const table = (
  name: keyof Words["sheets"],
  columns: readonly (keyof Words["columns"])[],
  rows: readonly (readonly ReportCell[])[],
): ReportTable => ({
  name: words(`reports.sheets.${name}`),
  columns: columns.map((column) => words(`reports.columns.${column}`)),
  rows,
});

const WHERE = ["start", "from", "to", "length"] as const;
const OUTCOMES = ["fail", "unknown", "condition", "pass", "not-applicable"] as const;

const speedCell = (speed: SpeedStretch["speed"]): ReportCell =>
  typeof speed === "number" ? speed : words(`reports.document.noSpeed.${speed}`);

function tablesOf(report: RouteReport): ReportTable[] {
  const { groups, decisions, questions, rules, sections, points, trains, verdict } = report;
  const places = new Places(report);
  const where = (span: Span): ReportCell[] => [
    places.kilometre(span[0]),
    ...span.map((index) => places.name(index)),
    lengthOfSpan(places.along, span) / 1000,
  ];
  return [
    table(
      "findings",
      ["outcome", "rule", ...WHERE, "finding", "trainValue", "registerValue", "vehicle"],
      groups
        .map(withLocalValues)
        .flatMap(({ outcome, subject, findings }) =>
          findings.flatMap(({ message, trainValue, registerValue, vehicle, spans }) =>
            spans.map((span) => [
              ...[words(`check.outcome.${outcome}`), subject, ...where(span)],
              ...[message, trainValue, registerValue, vehicle],
            ]),
          ),
        ),
    ),
    table(
      "questions",
      ["addressee", "cause", "rule", "question", "missing", "where", "length"],
      questions.map(({ addressee, cause, subject, ask, missing, spans, lengthMetres }) => [
        ...[addressee, cause, subject, ask, missing.join("\n")],
        ...[places.list(spans), lengthMetres / 1000],
      ]),
    ),
    table(
      "decisions",
      ["rule", "engineer", "decidedOn", "reason", "condition", "where", "length", "id"],
      decisions.flatMap(({ id, engineer, decidedOn, reason, condition }) =>
        groups
          .filter(({ decision }) => decision === id)
          .map(({ subject, spans, lengthMetres }) => [
            ...[subject, engineer, decidedOn, reason, condition],
            ...[places.list(spans), lengthMetres / 1000, id],
          ]),
      ),
    ),
    table(
      "rules",
      ["rule", "outcome", ...OUTCOMES.map((each) => `${each}Kilometres` as const)],
      rules.map(({ subject, outcome, metres }) => [
        ...[subject, words(`check.outcome.${outcome}`)],
        ...OUTCOMES.map((each) => metres[each] / 1000),
      ]),
    ),
    table(
      "speeds",
      [...WHERE, "speed"],
      (verdict ? speedStretches(report) : []).map(({ span, speed }) => [...where(span), speedCell(speed)]),
    ),
    table(
      "sections",
      [...WHERE, "line", "manager", "track", "outcome", "speed", "protection", "id"],
      sections.map((section, index) => [
        ...[...where([index, index + 1]), section.line, section.manager, section.track],
        ...(section.outcome ? [words(`check.outcome.${section.outcome}`), speedCell(speedOn(section))] : [null, null]),
        ...[section.protection && ruleValueWords(section.protection), section.id],
      ]),
    ),
    table(
      "points",
      ["start", "point", "id", "latitude", "longitude"],
      points.map(({ id, name, latitude, longitude }, index) => [
        places.kilometre(index),
        name,
        id,
        latitude,
        longitude,
      ]),
    ),
    table(
      "train",
      ["train", "characteristic", "value"],
      trains.flatMap(({ title, rows }) => rows.map((row) => [title, ...row])),
    ),
  ];
}

export const reportWorkbook = (report: RouteReport): Report => ({
  title: words("reports.document.fullTitle", endsOf(report)),
  facts: [
    [words("reports.document.verdict"), verdictWords(report.verdict)],
    [words("reports.document.summary"), report.summary],
    ...overviewFacts(report),
    ...sourceFacts(report),
    [words("reports.document.responsibility"), words("reports.document.responsible")],
    [words("reports.document.limits"), words("reports.document.hiddenReversal")],
    [words("reports.document.signing"), words("reports.document.signingText", { verdict: report.verdict ?? "none" })],
    ...(["name", "date", "signature"] as const).map(
      (field) => [words(`reports.document.sign.${field}`), null] as const,
    ),
  ],
  tables: tablesOf(report),
});
