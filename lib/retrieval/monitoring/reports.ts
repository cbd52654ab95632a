/** The monitoring pages as tables to download. */
import type { Report, ReportCell, ReportTable } from "../../formats/report/report";
import { findingTitle } from "../../language/finding-words";
import { term } from "../../language/local";
import type { messages } from "../../language/messages";
import { words } from "../../language/words";
import type { Punctuality } from "../../management/updates";
import { percentCell } from "../indicators/reports";
import type { Counts } from "./census";
import type { CompletenessScope, CompletenessTable } from "./completeness";
import type { Gaps, GapsScope } from "./gaps";
import type { Monitoring } from "./overview";
import { evidenceWords, statusWords } from "./plan-words";
import type { Evidence, StatePlan } from "./plans";
import type { Holding } from "./holdings";
import type { ProgressReport } from "./progress";

const headings = (...columns: (keyof typeof messages.monitoring.column)[]): string[] =>
  columns.map((column) => words(`monitoring.column.${column}`));

const COUNTS = ["required", "met", "missing", "percent", "beyondXml", "undetermined"] as const;
const countCells = ({ required, met, beyondXml, undetermined }: Counts): ReportCell[] => [
  required,
  met,
  required - met,
  percentCell(met, required),
  beyondXml,
  undetermined,
];

const factsOf = ({ state, manager }: CompletenessScope): Report["facts"] => [
  [words("monitoring.column.state"), state ?? words("indicators.scope.whole")],
  ...(manager ? [[words("monitoring.column.manager"), manager] as const] : []),
];

const note = (text: string): [string, string] => [words("monitoring.column.note"), text];

const bodiesTable = ({ bodies }: CompletenessTable): ReportTable => ({
  name: words("monitoring.column.completeness"),
  columns: headings("state", "manager", ...COUNTS),
  rows: bodies.map((body) => [body.state, body.manager ?? null, ...countCells(body)]),
});

const parametersTable = ({ bodies, parameters }: CompletenessTable): ReportTable => ({
  name: words("monitoring.pages.completeness"),
  columns: headings("state", "manager", "number", "parameter", "element", ...COUNTS),
  rows: bodies.flatMap(({ state, manager = null, parameters: own }) =>
    parameters.flatMap(({ number, name, element }) => {
      const counts = own[number];
      return counts
        ? [[state, manager, number, term(name), words(`elements.kind.${element}`), ...countCells(counts)]]
        : [];
    }),
  ),
});

const updatesTable = (updates: readonly (Punctuality & { readonly lapsedAfter?: string | null })[]): ReportTable => ({
  name: words("monitoring.updates.title"),
  columns: headings("state", "dataset", "lastUpdate", "due", "daysLate", "lapsedAfter"),
  rows: updates.map(({ state, dataset, last, daysLate, lapsedAfter = null }) => [
    state,
    dataset,
    ...(last ? [last.day, last.nextDue, daysLate] : [null, null, null]),
    lapsedAfter,
  ]),
});

const plansTable = (plans: readonly (StatePlan & { readonly evidence?: Evidence })[]): ReportTable => ({
  name: words("monitoring.plan.title"),
  columns: headings("state", "stage", "deadline", "status", "plannedFor", "completedOn", "extent", "note", "shows"),
  rows: plans.flatMap(({ state, stages, evidence }) =>
    stages.map(({ stage, deadline, status, day, plannedFor, completedOn, extent, note: text }) => [
      state,
      words(`manage.settings.plan.stage.${stage}`),
      deadline,
      statusWords(status, day ?? ""),
      plannedFor,
      completedOn,
      extent,
      text,
      evidence ? evidenceWords(stage, evidence).join(" ") : null,
    ]),
  ),
});

export const monitoringReport = (monitoring: Monitoring, table: CompletenessTable): Report => ({
  title: words("monitoring.title"),
  facts: [
    ...factsOf(monitoring),
    note(words("monitoring.completeness.note")),
    note(words("monitoring.plan.cannotTell")),
  ],
  tables: [bodiesTable(table), parametersTable(table), updatesTable(monitoring.updates), plansTable(monitoring.plans)],
});

export const completenessReport = (scope: CompletenessScope, table: CompletenessTable): Report => ({
  title: words("monitoring.completeness.title"),
  facts: [...factsOf(scope), note(words("monitoring.completeness.note"))],
  tables: [parametersTable(table), bodiesTable(table)],
});

export function gapsReport(scope: GapsScope, { parameter, places }: Gaps): Report {
  function* rows(): Generator<ReportCell[]> {
    for (const describe of places) {
      const { place, manager, gaps } = describe();
      for (const { kind, id, rule } of gaps)
        yield [place.state, manager, place.id, place.name, words(`elements.kind.${kind}`), id, findingTitle(rule)];
    }
  }
  const columns = headings("state", "manager", "placeId", "place", "element", "elementId", "reason");
  return {
    title: words("monitoring.gaps.title", { parameter: term(parameter?.name ?? "") }),
    facts: [...factsOf(scope), [words("monitoring.column.number"), scope.parameter]],
    tables: [{ name: words("monitoring.gaps.list"), columns, rows: rows() }],
  };
}

const holdingCells = ({
  datasets,
  lineMetres,
  electrifiedMetres,
  etcsMetres,
  required,
  met,
}: Holding): ReportCell[] => [
  datasets,
  ...[lineMetres, electrifiedMetres, etcsMetres].map((metres) => metres / 1000),
  required,
  met,
  percentCell(met, required),
];

export function progressReport(report: ProgressReport): Report {
  const { period, until, states, releases, updates, largestGaps, plans } = report;
  const holding = ["datasets", "lineKm", "electrifiedKm", "etcsKm", "required", "met", "percent"] as const;
  return {
    title: words("monitoring.report.name"),
    facts: [
      ...factsOf(report),
      [words("monitoring.report.period"), words("monitoring.report.span", { from: period.from, to: until })],
      note(words("monitoring.report.basis")),
    ],
    tables: [
      {
        name: words("monitoring.report.progress"),
        columns: headings("state", "moment", ...holding, "releases", "confirmations", "late"),
        rows: states.flatMap(({ state, before, after, releases: count, confirmations, lateDatasets }) => [
          [state, period.dayBefore, ...holdingCells(before), null, null, null],
          [state, until, ...holdingCells(after), count, confirmations, lateDatasets],
        ]),
      },
      {
        name: words("monitoring.report.releases"),
        columns: headings("dataset", "edition", "effective", "sections", "points", "percent"),
        rows: releases.map(({ dataset, edition, effectiveFrom, counts, required, met }) => [
          dataset,
          edition,
          effectiveFrom,
          counts.sections,
          counts.points,
          percentCell(met, required),
        ]),
      },
      updatesTable(updates),
      {
        name: words("monitoring.report.gaps"),
        columns: headings("number", "parameter", "element", "missing"),
        rows: largestGaps.map(({ number, name, element, missing }) => [
          number,
          term(name),
          words(`elements.kind.${element}`),
          missing,
        ]),
      },
      plansTable(plans),
    ],
  };
}
