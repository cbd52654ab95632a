import type { Store } from "./store";

export const datasetIds = async ({ database }: Store): Promise<string[]> =>
  (await database.dataset.findMany({ select: { id: true } })).map(({ id }) => id);

/** The company codes on the sections of the release that takes effect last. */
export async function managersInDataset({ database }: Store, datasetId: string): Promise<string[]> {
  const release = await database.release.findFirst({
    where: { datasetId },
    orderBy: [{ effectiveFrom: "desc" }, { edition: "desc" }],
    select: { inventoryId: true },
  });
  if (!release) return [];
  return (await database.sectionOfLine.groupBy({ by: "manager", where: release })).map(({ manager }) => manager);
}
