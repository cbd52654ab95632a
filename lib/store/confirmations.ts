import type { Transaction } from "./store";

export async function insertConfirmation(
  transaction: Transaction,
  datasetId: string,
  edition: number,
  confirmedBy: string,
): Promise<void> {
  await transaction.confirmation.create({ data: { datasetId, edition, confirmedBy, confirmedAt: new Date() } });
}
