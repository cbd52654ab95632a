import type { EditSummary, ElementKey } from "../network/draft";
import type { MacroElement } from "../network/elements";
import { entriesOf, listOf, spelt } from "./json-sql";
import type { Store, Transaction } from "./store";

/** An element that a draft has touched. Null versions leave it as in the base. */
export interface Overlay {
  readonly revision: number;
  readonly changedBy: string;
  readonly versions: readonly MacroElement[] | null;
}

export interface RecordedEdit {
  readonly revision: number;
  readonly summary: EditSummary;
  readonly madeBy: string;
  readonly madeAt: Date;
}

interface Step {
  readonly draftId: string;
  readonly revision: number;
  readonly by: string;
}

/** What an element carries from a file or a release, and what says nothing about the railway. */
const NOT_CONTENT = new Set(["origin", "ordinal", "blocks", "completeness"]);

export const plainJson = (value: object): string =>
  JSON.stringify(value, (key, inner: unknown) => (NOT_CONTENT.has(key) ? undefined : inner));

export async function readOverlays({ database }: Store, draftId: string): Promise<Map<ElementKey, Overlay>> {
  const rows = await database.draftElement.findMany({ where: { draftId } });
  return new Map(
    rows.map(({ key, revision, changedBy, versions }) => [
      key as ElementKey,
      { revision, changedBy, versions: JSON.parse(versions ?? "null") as Overlay["versions"] },
    ]),
  );
}

/** The last first. */
export async function listEdits({ database }: Store, draftId: string): Promise<RecordedEdit[]> {
  const rows = await database.draftEdit.findMany({
    where: { draftId },
    omit: { before: true, draftId: true },
    orderBy: { revision: "desc" },
  });
  return rows.map((row) => ({ ...row, summary: JSON.parse(row.summary) as EditSummary }));
}

type StoredVersions = Record<string, string | null>;

async function writeOverlays(
  transaction: Transaction,
  { draftId, revision, by }: Step,
  versions: StoredVersions,
): Promise<void> {
  await transaction.$executeRaw`
    INSERT INTO "DraftElement" ("draftId", key, revision, "changedBy", versions)
    SELECT CAST(${draftId} AS TEXT), key, CAST(${revision} AS INTEGER), CAST(${by} AS TEXT), value
    FROM ${entriesOf(transaction, versions)} WHERE true
    ON CONFLICT ("draftId", key) DO UPDATE
    SET revision = excluded.revision, "changedBy" = excluded."changedBy", versions = excluded.versions`;
}

export async function recordEdit(
  transaction: Transaction,
  step: Step,
  summary: EditSummary,
  changes: ReadonlyMap<ElementKey, readonly MacroElement[]>,
): Promise<void> {
  const { draftId, revision, by } = step;
  const toObject = spelt(transaction, { sqlite: "json_group_object", postgresql: "json_object_agg" });
  const [row] = await transaction.$queryRaw<{ before: string | null }[]>`
    SELECT CAST(${toObject}(wanted.value, versions) AS TEXT) AS before
    FROM ${listOf(transaction, [...changes.keys()], "text")} wanted
    LEFT JOIN "DraftElement" ON "draftId" = ${draftId} AND "DraftElement".key = wanted.value`;
  await transaction.draftEdit.create({
    data: {
      draftId,
      revision,
      summary: JSON.stringify(summary),
      before: row?.before ?? "{}",
      madeBy: by,
      madeAt: new Date(),
    },
  });
  await writeOverlays(
    transaction,
    step,
    Object.fromEntries(Array.from(changes, ([key, versions]) => [key, plainJson(versions)])),
  );
}

/** For elements that a new base has changed: a form or a file from before it must not overwrite them unseen. */
export function markChangedInBase(
  transaction: Transaction,
  step: Omit<Step, "by">,
  keys: readonly ElementKey[],
): Promise<void> {
  return writeOverlays(transaction, { ...step, by: "" }, Object.fromEntries(keys.map((key) => [key, null])));
}

/** Gives what was undone, or null if nothing is left. */
export async function undoLastEdit(transaction: Transaction, step: Step): Promise<EditSummary | null> {
  const { draftId } = step;
  const last = await transaction.draftEdit.findFirst({ where: { draftId }, orderBy: { revision: "desc" } });
  if (!last) return null;
  await writeOverlays(transaction, step, JSON.parse(last.before) as StoredVersions);
  await transaction.draftEdit.delete({ where: { draftId_revision: { draftId, revision: last.revision } } });
  return JSON.parse(last.summary) as EditSummary;
}
