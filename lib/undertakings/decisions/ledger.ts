/** A company's decisions in the store. */
import { LRUCache } from "lru-cache";
import { readDecisions, standingDecisionIds, withdrawDecisionRow, type DecisionRow } from "../../store/decisions";
import type { Store } from "../../store/store";
import type { Planner } from "../check-journey";
import { decisionContentSchema, type Decision, type DecisionContent } from "./decision";
import { DecisionBook } from "./decision-book";

const contentOf = ({ content }: DecisionRow): DecisionContent => decisionContentSchema.parse(JSON.parse(content));

export function decisionOf(row: DecisionRow): Decision {
  const { engineer, decidedOn, reason, condition, question, route } = contentOf(row);
  const { id, recordedBy, withdrawnBy } = row;
  return {
    id,
    engineer,
    decidedOn,
    reason,
    condition,
    question,
    route,
    recordedBy,
    recordedAt: row.recordedAt.toISOString(),
    withdrawnBy,
    withdrawnAt: row.withdrawnAt?.toISOString() ?? null,
  };
}

/** The newest first, withdrawn ones too. */
export const listDecisions = async (store: Store, company: string): Promise<Decision[]> =>
  (await readDecisions(store, company)).map(decisionOf);

/** Null where the company has no such decision. Withdrawing it again changes nothing. */
export async function withdrawDecision(
  store: Store,
  { company, email }: Planner,
  id: string,
): Promise<Decision | null> {
  await withdrawDecisionRow(store, company, id, email);
  const [row] = await readDecisions(store, company, { id });
  return row ? decisionOf(row) : null;
}

/** A decision never changes, so the same ids give the same book. */
const BOOKS = new LRUCache<string, DecisionBook>({ max: 50 });

/** Null for a company that has no standing decision. */
export async function decisionBookOf(store: Store, company: string): Promise<DecisionBook | null> {
  const ids = await standingDecisionIds(store, company);
  if (ids.length === 0) return null;
  const known = BOOKS.get(ids.join());
  if (known) return known;
  const rows = await readDecisions(store, company, { withdrawnAt: null });
  const book = new DecisionBook(rows.map((row) => ({ id: row.id, ...contentOf(row) })));
  BOOKS.set(rows.map(({ id }) => id).join(), book);
  return book;
}
