import { PARAMETERS } from "../catalogue/catalogue";
import type { Counts } from "../network/counts";
import type { Release } from "../network/release";
import { bulkInsert } from "./bulk-insert";
import type * as Table from "./generated/client";
import type { ReleaseCheck } from "./release-check";
import type { Store, Transaction } from "./store";

/** 0 for an empty register. Cheap enough to ask at every request. */
export async function newestEdition({ database }: Store): Promise<number> {
  const [row] = await database.$queryRaw<
    { edition: number | bigint | null }[]
  >`SELECT max(edition) AS edition FROM "Release"`;
  return Number(row?.edition ?? 0);
}

/** All releases, in the order of their publication. */
export async function listReleases(store: Store, transaction: Transaction = store.database): Promise<Release[]> {
  const rows = await transaction.release.findMany({
    omit: { policy: true, report: true },
    include: { dataset: true },
    orderBy: { edition: "asc" },
  });
  return rows.map(({ dataset, datasetId, counts, ...row }) => ({
    ...row,
    dataset: datasetId,
    state: dataset.stateCode,
    counts: JSON.parse(counts) as Counts,
  }));
}

/** Makes a staged inventory visible. */
export async function insertRelease(
  transaction: Transaction,
  release: Release,
  { policy, report }: ReleaseCheck,
): Promise<void> {
  const { dataset, state, counts, ...columns } = release;
  await transaction.memberState.upsert({ where: { code: state }, create: { code: state }, update: {} });
  await transaction.dataset.upsert({ where: { id: dataset }, create: { id: dataset, stateCode: state }, update: {} });
  await transaction.release.create({
    data: {
      ...columns,
      datasetId: dataset,
      counts: JSON.stringify(counts),
      policy: JSON.stringify(policy),
      report: JSON.stringify(report),
    },
  });
  await copyCatalogue(transaction);
}

async function copyCatalogue(transaction: Transaction): Promise<void> {
  const rows = PARAMETERS.flatMap(({ element, key, name, table1, xml, own, unit }): Table.Parameter[] =>
    [table1?.number, xml?.id, ...(xml?.aliases ?? []), own && key]
      .filter((statedId) => statedId !== undefined)
      .map((statedId) => ({
        element,
        statedId,
        key,
        name,
        table1: table1?.number ?? null,
        xmlId: xml?.id ?? null,
        unit: unit ?? null,
      })),
  );
  await transaction.parameter.deleteMany();
  await bulkInsert(transaction, "Parameter", {
    columns: Object.keys(rows[0] ?? {}),
    rows: rows.map((row) => JSON.stringify(Object.values(row))),
  });
}

/** How many sections of the first inventory join two points that the second joins too, and how many do so on the same line. */
export async function countSharedSections(
  transaction: Transaction,
  inventoryId: number,
  otherId: number,
): Promise<{ sameEnds: number; sameLine: number }> {
  const [row] = await transaction.$queryRaw<{ sameEnds: number | bigint; sameLine: number | bigint }[]>`
    WITH ends AS (
      SELECT "inventoryId" AS inventory, line,
        CASE WHEN start < "end" THEN start ELSE "end" END AS low, CASE WHEN start < "end" THEN "end" ELSE start END AS high
      FROM "SectionOfLine" WHERE "inventoryId" IN (${inventoryId}, ${otherId})
    ), other AS (SELECT low, high, line FROM ends WHERE inventory = ${otherId})
    SELECT count(*) FILTER (WHERE (low, high) IN (SELECT low, high FROM other)) AS "sameEnds",
           count(*) FILTER (WHERE (low, high, line) IN (SELECT * FROM other)) AS "sameLine"
    FROM ends WHERE inventory = ${inventoryId}`;
  return { sameEnds: Number(row?.sameEnds), sameLine: Number(row?.sameLine) };
}
