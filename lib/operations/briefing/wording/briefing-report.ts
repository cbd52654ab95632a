/** A briefing as a workbook. A CSV file holds one table alone, so the first repeats the verdict and the notice. */
import type { Report, ReportCell, ReportTable } from "../../../formats/report/report";
import { capitalised } from "../../../language/local";
import { words } from "../../../language/words";
import type { WordedBriefing, WordedEntry } from "../worded-briefing";
import { topicList } from "./entry-words";
import { ruleWords, trainTitle } from "./parts";

type ColumnName =
  | "fromKm"
  | "toKm"
  | "place"
  | "line"
  | "change"
  | "action"
  | "rule"
  | "lesser"
  | "train"
  | "item"
  | "value"
  | "source"
  | "topic"
  | "finding"
  | "kilometres"
  | "whose"
  | "matter"
  | "routine";

const sheet = (name: string, columns: readonly ColumnName[], rows: readonly ReportCell[][]): ReportTable => ({
  name,
  columns: columns.map((column) => words(`briefing.column.${column}`)),
  rows,
});

const mark = (holds: boolean | undefined): ReportCell => (holds ? words("briefing.yes") : null);

function entryRow(entry: WordedEntry): ReportCell[] {
  const { place, where, title, action, minor } = entry;
  const ends = [place.from.metres / 1000, place.to.metres / 1000];
  return [...ends, where.points, where.line, title, action, ruleWords(entry), mark(minor)];
}

export function briefingReport(briefing: WordedBriefing): Report {
  const { heading, summary, notice, verdict, lengthMetres, entries, trains, findings, gaps, ownRules } = briefing;
  const meaning = words(`briefing.verdict.${verdict ?? "unchecked"}`);
  const overall = (title: string, text: string): ReportCell[] => [0, lengthMetres / 1000, heading, null, title, text];
  const silent = words("briefing.order.gaps", { topics: topicList(gaps.map(({ topic }) => topic)) });
  const opening = [
    overall(summary, `${meaning} ${notice}`),
    ...(gaps.length > 0 ? [overall(words("briefing.gaps.title"), silent)] : []),
  ].map((row) => [...row, null, null]);
  return {
    title: words("briefing.title"),
    facts: [
      [words("briefing.column.route"), heading],
      [words("briefing.column.verdict"), `${summary} ${meaning}`],
      [words("briefing.column.notice"), notice],
    ],
    tables: [
      sheet(
        words("briefing.order.title"),
        ["fromKm", "toKm", "place", "line", "change", "action", "rule", "lesser"],
        [...opening, ...entries.map(entryRow)],
      ),
      sheet(
        words("briefing.sheet.data"),
        ["train", "item", "value", "source"],
        trains.flatMap((train) =>
          train.rows.map((row) => [trainTitle(train), row.label, row.value ?? words("briefing.data.open"), row.source]),
        ),
      ),
      sheet(
        words("briefing.sheet.findings"),
        ["finding", "kilometres"],
        findings.map(({ outcome, message, kilometres }) => [
          words(`briefing.findings.${outcome}`, { message }),
          kilometres.join("; "),
        ]),
      ),
      sheet(
        words("briefing.sheet.gaps"),
        ["topic", "fromKm", "toKm"],
        gaps.flatMap(({ topic, places }) =>
          places.map(({ from, to }) => [capitalised(topicList([topic])), from.metres / 1000, to.metres / 1000]),
        ),
      ),
      sheet(
        words("briefing.sheet.ownRules"),
        ["whose", "matter", "rule", "routine"],
        ownRules.flatMap(({ name, matters }) =>
          matters.map((matter) => [name, matter.name, matter.rules.join(", "), mark(matter.routine)]),
        ),
      ),
    ],
  };
}
