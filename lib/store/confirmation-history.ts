import type { Store } from "./store";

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
