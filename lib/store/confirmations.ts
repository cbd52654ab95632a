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
