import { setImmediate } from "node:timers/promises";
import { isKnownState } from "../../network/states";
import { severityOf, type Finding } from "../../validation/findings";
import { ReadingStopped, type Delivered, type Part } from "../delivery";
import { exceeded, type Limits } from "../limits";
import type { Sheet } from "./cell";
import { CompanionReader } from "./companion";
import { isSound, linkFamilies, type Family } from "./families";
import { GatheredRows } from "./gather-rows";
import { readMacroElement } from "./read-elements";
import { StatementReader } from "./read-statements";
import { RowReader } from "./row-reader";

const ELEMENTS_PER_BATCH = 50;
/** More say nothing new, and would only fill the memory. */
const MOST_WAITING_FINDINGS = 100_000;

export interface WorkbookReading {
  readonly source: string;
  readonly limits: Limits;
  /** From 0 to 1, once all rows are gathered. */
  readonly onProgress: (fraction: number) => void;
  /** About the file as a whole. */
  readonly findings?: readonly Finding[];
}

function stateOf({ row }: Family): string | undefined {
  const state = row.optionalText("state")?.toUpperCase();
  if (state === undefined || /^[A-Z]{2}$/.test(state)) return state;
  row.report("unknown-choice", "state", state);
  return undefined;
}

/** The state of rows that name none: the only one that is named, or else the only one that point ids begin with. */
function usualState(families: readonly Family[], stated: readonly (string | undefined)[]): string | undefined {
  const named = new Set(stated.filter(Boolean));
  const prefixes = families.map(({ names }) => names.point?.slice(0, 2).toUpperCase() ?? "").filter(isKnownState);
  const [state, rival] = named.size > 0 ? named : new Set(prefixes);
  return rival ? undefined : state;
}

/** Reads the sheets of an xlsx or CSV file. A point or section with a faulty row gives its errors and is left out. */
export async function* readWorkbook(
  sheets: AsyncIterable<Sheet> | Iterable<Sheet>,
  { source, limits, onProgress, findings = [] }: WorkbookReading,
): AsyncIterable<readonly Delivered[]> {
  const waiting = [...findings];
  const report = (finding: Finding): void => {
    if (waiting.push(finding) > MOST_WAITING_FINDINGS) throw new ReadingStopped(source, firstError() ?? finding);
  };
  const firstError = (): Finding | undefined => waiting.find(({ rule }) => severityOf(rule) === "error");

  const gathered = new GatheredRows(source, limits, report);
  for await (const sheet of sheets) await gathered.add(sheet);
  const { habits, hasHeaders } = gathered;
  const companions = new CompanionReader(limits.elementCharacters);
  const file = { habits, companions, statements: new StatementReader(habits), report };
  const rows = gathered.rows.map((row) => {
    if (companions.bytes > limits.workbookCharacters)
      throw new ReadingStopped(source, exceeded("workbookCharacters", limits));
    return new RowReader(row, file);
  });
  const families = linkFamilies(rows);
  const stated = families.map(stateOf);
  const usual = usualState(families, stated);

  const parts = new Map<string, Part>();
  let batch: Delivered[] = [];
  for (const [index, family] of families.entries()) {
    const state = stated[index] ?? usual;
    if (!state) {
      family.row.report("row-without-state", "state");
      continue;
    }
    const part = parts.get(state) ?? { source, state, version: family.row.before?.version ?? "" };
    if (!parts.has(state)) batch.push({ type: "part", part });
    parts.set(state, part);
    const element = readMacroElement(family);
    for (const finding of waiting.splice(0)) batch.push({ type: "finding", part, finding });
    if (isSound(family)) batch.push({ type: "element", part, element });
    if (batch.length < ELEMENTS_PER_BATCH) continue;
    yield batch;
    batch = [];
    onProgress(index / families.length);
    await setImmediate();
  }

  const [part] = parts.values();
  if (!part) throw new ReadingStopped(source, firstError() ?? { rule: hasHeaders ? "no-rows" : "no-table" });
  yield [...batch, ...waiting.map((finding): Delivered => ({ type: "finding", part, finding }))];
}
