import type { Report, ReportCell, ReportTable } from "../../formats/report/report";
import { ruleName } from "../../language/route-words";
import { words } from "../../language/words";
import type { Snapshot } from "../../snapshot/register";
import { SECTION_CLASSES, WAYS } from "./classes";
import { reachOf, surveyAndReach, type ReachAnswer, type ReachQuestion } from "./reach";

const inKilometres = (name: string): string => words("reach.column.inKilometres", { name });

function sectionTable(snapshot: Snapshot, question: ReachQuestion): ReportTable {
  const { network } = snapshot;
  const [survey, reached] = surveyAndReach(snapshot, question);

  function* rows(): Generator<ReportCell[]> {
    for (const [edge, section] of network.sections.entries()) {
      const arcs = [2 * edge, 2 * edge + 1];
      const failing = arcs.flatMap((arc) => (survey.gradeOn(arc) === "fail" ? survey.train.section(arc).results : []));
      const rules = new Set(failing.flatMap(({ outcome, rule }) => (outcome === "fail" ? ruleName(rule) : [])));
      const reach = reached?.reaches[edge];
      yield [
        ...[section.id, section.dataset.release.state, section.stated.line],
        ...network.endsOf(section).map(({ id, name }) => name || id),
        section.lengthMetres / 1000,
        ...arcs.map((arc) => words(`reach.class.${survey.gradeOn(arc)}`)),
        [...rules].join(", "),
        reach ? words(`reach.reach.${reach}`) : null,
      ];
    }
  }
  const columns = [
    "section",
    "state",
    "line",
    "start",
    "end",
    "length",
    "forward",
    "backward",
    "failsOn",
    "reach",
  ] as const;
  return {
    name: words("reach.table.sections"),
    columns: columns.map((name) => words(`reach.column.${name}`)),
    rows: rows(),
  };
}

function stateTable({ states, depot }: ReachAnswer): ReportTable {
  const ways = depot ? WAYS : [];
  const headings = [
    ...SECTION_CLASSES.map((outcome) => words(`reach.class.${outcome}`)),
    ...ways.map((way) => words(`reach.way.${way}`)),
  ];
  return {
    name: words("reach.table.states"),
    columns: [words("reach.column.state"), ...headings.map(inKilometres)],
    rows: states.map(({ state, outcomes, reached }) => [
      state,
      ...SECTION_CLASSES.map((outcome) => outcomes[outcome] / 1000),
      ...ways.map((way) => reached[way] / 1000),
    ]),
  };
}

const RULE_COLUMNS = ["fail", "trainLacks", "otherUnknown"] as const;

const ruleTable = ({ rules = [] }: ReachAnswer): ReportTable => ({
  name: words("reach.table.rules"),
  columns: [words("reach.column.rule"), ...RULE_COLUMNS.map((name) => inKilometres(words(`reach.column.${name}`)))],
  rows: rules.map((metres) => [ruleName(metres.rule), ...RULE_COLUMNS.map((name) => metres[name] / 1000)]),
});

const blockerTable = ({ blockers }: ReachAnswer): ReportTable => ({
  name: words("reach.table.blockers"),
  columns: (["rule", "reason", "sections", "length", "example"] as const).map((name) => words(`reach.column.${name}`)),
  rows: blockers.map(({ rule, message, sections, lengthMetres, example }) => [
    ...[ruleName(rule), message, sections, lengthMetres / 1000, example],
  ]),
});

export function reachReport(snapshot: Snapshot, question: ReachQuestion, trainName: string): Report {
  const answer = reachOf(snapshot, { ...question, byRule: true });
  const tables = [sectionTable(snapshot, question), stateTable(answer), ruleTable(answer)];
  return {
    title: words("reach.title"),
    facts: [
      [words("reach.train"), trainName],
      [words("reach.depot"), question.depot ?? null],
      [words("reach.rulesVersion"), answer.rulesVersion],
      [words("reach.note"), words("reach.scope")],
    ],
    tables: answer.depot ? [...tables, blockerTable(answer)] : tables,
  };
}
