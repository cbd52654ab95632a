import type { Decision } from "./generated/client";
import type { Store } from "./store";

export type DecisionRow = Decision;

const NEWEST_FIRST = [{ recordedAt: "desc" as const }, { id: "asc" as const }];

export const insertDecision = (
  store: Store,
  row: Pick<DecisionRow, "id" | "company" | "content" | "recordedBy">,
): Promise<DecisionRow> => store.write(({ decision }) => decision.create({ data: { ...row, recordedAt: new Date() } }));

export const readDecisions = (
  { database }: Store,
  company: string,
  only: { readonly id?: string; readonly withdrawnAt?: null } = {},
): Promise<DecisionRow[]> => database.decision.findMany({ where: { ...only, company }, orderBy: NEWEST_FIRST });

export async function standingDecisionIds({ database }: Store, company: string): Promise<string[]> {
  const where = { company, withdrawnAt: null };
  return (await database.decision.findMany({ where, orderBy: NEWEST_FIRST, select: { id: true } })).map(({ id }) => id);
}

export async function withdrawDecisionRow(
  store: Store,
  company: string,
  id: string,
  withdrawnBy: string,
): Promise<void> {
  await store.write(({ decision }) =>
    decision.updateMany({ where: { id, company, withdrawnAt: null }, data: { withdrawnBy, withdrawnAt: new Date() } }),
  );
}
