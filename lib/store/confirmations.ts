import type { Store, Transaction } from "./store";

export async function insertConfirmation(
  transaction: Transaction,
  datasetId: string,
  edition: number,
  confirmedBy: string,
): Promise<void> {
  await transaction.confirmation.create({ data: { datasetId, edition, confirmedBy, confirmedAt: new Date() } });
}

export async function lastConfirmation({ database }: Store, datasetId: string): Promise<Date | null> {
  return (
    (await database.confirmation.findFirst({ where: { datasetId }, orderBy: { id: "desc" } }))?.confirmedAt ?? null
  );
}

export interface Confirmation {
  readonly datasetId: string;
  readonly confirmedAt: Date;
}

/** Every "confirmed, nothing changed" that speaks for a release within the edition, oldest first. */
export const listConfirmations = ({ database }: Store, edition: number): Promise<Confirmation[]> =>
  database.confirmation.findMany({
    where: { edition: { lte: edition } },
    select: { datasetId: true, confirmedAt: true },
    orderBy: { id: "asc" },
  });
