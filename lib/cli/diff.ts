import { compare, type Comparison } from "../comparison/compare";
import { ReadingStopped, type Part } from "../formats/delivery";
import { readFile } from "../formats/read-file";
import { pathWords, restrictionWords, subjectWords } from "../language/change-words";
import { words } from "../language/words";
import { contentOf, type Content } from "../network/content";
import type { MacroElement } from "../network/elements";
import { groupBy } from "../network/group-by";
import { isoDate } from "../network/validity";
import { checkDelivery, type CheckedPart } from "../releases/check-delivery";
import { changeAnswer, summaryAnswer } from "../retrieval/history/answers";
import { filteredRows, rowsOf, type ChangeRow } from "../retrieval/history/change-rows";
import { sidesInWords } from "../retrieval/history/sides";
import { findingInWords } from "./report-summary";
import { print, printError, printJson, ProgressBar, WrongCall, type ExitStatus } from "./terminal";

export interface DiffOptions {
  readonly json?: boolean;
  readonly all?: boolean;
}

interface ReadFile {
  readonly file: string;
  readonly parts: readonly CheckedPart[];
  readonly elements: readonly (readonly [Part, MacroElement])[];
}

const MOST_LISTED = 30;

async function read(file: string): Promise<ReadFile> {
  const progress = new ProgressBar(file);
  const elements: [Part, MacroElement][] = [];
  try {
    const parts = await checkDelivery(readFile(file, { onProgress: progress.show }), {}, (part, element) => {
      elements.push([part, element]);
      return Promise.resolve();
    });
    return { file, parts, elements };
  } catch (error) {
    throw error instanceof ReadingStopped ? new WrongCall(`${file}: ${findingInWords(error.finding)}`) : error;
  } finally {
    progress.clear();
  }
}

/** Both files' sections are named after one dataset for each state, so that a new manager is no new section. */
function contentIn({ elements }: ReadFile, parts: readonly CheckedPart[]): Content {
  const datasetOf = (state: string): string =>
    parts.find(({ part, defaultDataset }) => part.state === state && defaultDataset)?.defaultDataset ?? state;
  const sections = [...groupBy(elements, ([part]) => part.state)].flatMap(([state, own]) => [
    ...contentOf(
      datasetOf(state),
      own.map(([, element]) => element),
    ).sections,
  ]);
  const points = elements.flatMap(([, element]) => (element.kind === "point" ? element : []));
  return { sections: new Map(sections), points: groupBy(points, ({ id }) => id) };
}

function answerOf(comparison: Comparison): object {
  const changes = rowsOf(comparison).map(({ of, change }) => changeAnswer(of, change));
  return {
    ...summaryAnswer(comparison),
    values: changes.filter(({ type }) => type === "value"),
    elements: changes.filter(({ type }) => type !== "value" && type !== "validity"),
    dates: changes.filter(({ type }) => type === "validity"),
  };
}

function rowInWords({ of, name, change }: ChangeRow): string {
  const [before, after] = sidesInWords(change);
  const place = [`${name} (${of.id})`, pathWords(change.path)].filter(Boolean).join(", ");
  const from = change.type === "closed" || change.type === "reopened" ? ` ${change.period.start ?? ""}` : "";
  const mark =
    change.restriction && change.restriction !== change.type ? ` [${restrictionWords(change.restriction)}]` : "";
  return `${place}: ${subjectWords(change)}${from}${before && `: ${before} → ${after}`}${mark}`;
}

function inWords(comparison: Comparison, all: boolean): string[] {
  const rows = all ? rowsOf(comparison) : filteredRows(comparison, { show: "all" });
  const listed = all ? rows : rows.slice(0, MOST_LISTED);
  if (comparison.elements.length === 0) return [words("changes.answer.none")];
  return [
    ...(["sections", "points"] as const).map((kind) => words("changes.command.tally", { kind, ...comparison[kind] })),
    ...listed.map((row) => `  ${rowInWords(row)}`),
    ...(rows.length > listed.length ? [words("changes.command.more", { count: rows.length - listed.length })] : []),
  ];
}

/** Files that differ are an answer, not a failure. Only errors in one of them give status 1. */
export async function diff(oldFile: string, newFile: string, options: DiffOptions): Promise<ExitStatus> {
  const old = await read(oldFile);
  const current = await read(newFile);
  const parts = [...current.parts, ...old.parts];
  const comparison = await compare(contentIn(old, parts), contentIn(current, parts), isoDate(new Date()));
  if (options.json) printJson(answerOf(comparison));
  else print(inWords(comparison, options.all ?? false).join("\n"));

  const faults = [old, current]
    .map(({ file, parts }) => ({ file, count: parts.reduce((sum, { report }) => sum + report.errors, 0) }))
    .filter(({ count }) => count > 0);
  for (const fault of faults) printError(words("changes.command.faulty", fault));
  return faults.length > 0 ? 1 : 0;
}
