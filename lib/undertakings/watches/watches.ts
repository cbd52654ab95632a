/** A company's watched routes. */
import { words } from "../../language/words";
import type { RouteQuestion } from "../../retrieval/routes/question";
import type { Register, Snapshot } from "../../snapshot/register";
import type { Store } from "../../store/store";
import { insertWatch, readChanges, readWatches, readWatchId, type WatchRow } from "../../store/watches";
import { catchUp } from "./catch-up";
import { standingOf } from "./difference";
import { resultOf } from "./result";
import { changeIn, questionIn, resultIn, storedQuestion, type NewWatch, type Watch, type WatchChange } from "./watch";

/** `unseenChanges` counts what has been noticed. It is cheap, and does not catch up. */
export { countUnseen as unseenChanges, deleteWatch, markSeen } from "../../store/watches";

export const MOST_WATCHES = 200;
const MOST_CHANGES = 500;

function watchIn(row: WatchRow): Watch {
  const { id, name, edition, date, savedBy, savedAt } = row;
  return { id, name, question: questionIn(row), edition, date, result: standingOf(resultIn(row)), savedBy, savedAt };
}

export function defaultName({ network }: Snapshot, { from, to }: RouteQuestion): string {
  const nameOf = (id: string): string => network.point(id)?.name || id;
  return words("watches.defaultName", { from: nameOf(from), to: nameOf(to) }).slice(0, 200);
}

/** It begins with the result that its maker saw. Null where the company has as many as it may. */
export async function addWatch(
  register: Register,
  { company, email }: { readonly company: string; readonly email: string },
  { name, question, keepDate }: NewWatch,
): Promise<Watch | null> {
  const snapshot = await register.snapshot(question);
  const { edition, date } = snapshot;
  const watch = {
    company,
    edition,
    date,
    savedBy: email,
    name: name ?? defaultName(snapshot, question),
    question: storedQuestion(question, keepDate ? date : undefined),
    result: JSON.stringify(resultOf(snapshot, question)),
  };
  const row = await insertWatch(register.store, watch, MOST_WATCHES);
  return row && watchIn(row);
}

/** The id of a watch on this very question. */
export const watchOn = async (store: Store, company: string, question: RouteQuestion): Promise<string | undefined> =>
  (await readWatchId(store, company, storedQuestion(question))) ??
  readWatchId(store, company, storedQuestion(question, question.date));

export interface WatchList {
  readonly watches: readonly Watch[];
  /** The latest of all watches, the newest first. */
  readonly changes: readonly WatchChange[];
}

export async function listWatches(register: Register, company: string): Promise<WatchList> {
  await catchUp(register, company);
  const changes = await readChanges(register.store, company, MOST_CHANGES);
  return { watches: (await readWatches(register.store, company)).map(watchIn), changes: changes.map(changeIn) };
}
