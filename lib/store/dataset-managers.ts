import { z } from "zod";
import type { Store } from "./store";

/** Those that are published, and those that so far only have an editor. */
export async function datasetIds({ database }: Store): Promise<string[]> {
  const published = await database.dataset.findMany({ select: { id: true } });
  const granted = await database.user.groupBy({ by: "datasets", where: { role: "editor" } });
  return [
    ...published.map(({ id }) => id),
    ...granted.flatMap(({ datasets }) => z.array(z.string()).parse(JSON.parse(datasets))),
  ];
}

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
