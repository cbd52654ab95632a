import type { Counts } from "../network/counts";
import type { Conflict, DraftStatus } from "../network/draft";
import type { IsoDate } from "../network/validity";
import type { Finding } from "../validation/findings";
import type { ObligationPolicy } from "../validation/obligations";
import type { Report } from "../validation/report";
import type * as Table from "./generated/client";
import type { Store, Transaction } from "./store";

/** A file that is still to be read: as the draft's base, or as edits to it. */
export interface Upload {
  readonly as: "base" | "edits";
  readonly name: string;
  readonly by: string;
  /** Others' edits up to this revision may be overwritten. */
  readonly seenRevision: number;
}

export interface DraftCheck {
  readonly hash: string;
  readonly counts: Counts;
  readonly report: Report;
  /** Without what the XML cannot carry. */
  readonly newFindings: number;
  readonly inheritedFindings: number;
  /** The dataset that an import would take it for, by its state and its main manager. */
  readonly defaultDataset: string | null;
  /** It equals the current release. */
  readonly unchanged: boolean;
  readonly removal: {
    readonly points: number;
    readonly sections: number;
    readonly lengthMetres: number;
    readonly large: boolean;
  };
}

/** Why the last file was not taken, or the last check did not end. */
export interface Setback {
  readonly cause:
    "unreadable" | "empty" | "several-parts" | "other-state" | "introduces-faults" | "conflict" | "check-failed";
  readonly file: string | null;
  readonly findings: readonly Finding[];
  readonly conflicts: readonly Conflict[];
}

export interface Draft extends Omit<
  Table.Draft,
  "datasetId" | "stateCode" | "status" | "policy" | "upload" | "result"
> {
  readonly dataset: string;
  readonly state: string;
  readonly status: DraftStatus;
  readonly effectiveFrom: IsoDate | null;
  readonly policy: ObligationPolicy;
  readonly upload: Upload | null;
  readonly result: { readonly check?: DraftCheck; readonly setback?: Setback };
}

export type DraftChanges = Partial<Omit<Draft, "id" | "dataset" | "state">>;

function draftOf({ datasetId, stateCode, status, policy, upload, result, ...row }: Table.Draft): Draft {
  return {
    ...row,
    dataset: datasetId,
    state: stateCode,
    status: status as DraftStatus,
    policy: JSON.parse(policy) as ObligationPolicy,
    upload: JSON.parse(upload ?? "null") as Upload | null,
    result: JSON.parse(result ?? "{}") as Draft["result"],
  };
}

export async function readDraft(
  store: Store,
  id: string,
  transaction: Transaction = store.database,
): Promise<Draft | null> {
  const row = await transaction.draft.findUnique({ where: { id } });
  return row && draftOf(row);
}

/** Those not yet published, the last changed first. */
export async function listOpenDrafts({ database }: Store): Promise<Draft[]> {
  return (
    await database.draft.findMany({ where: { status: { not: "published" } }, orderBy: { updatedAt: "desc" } })
  ).map(draftOf);
}

export async function insertDraft(
  transaction: Transaction,
  { dataset, state, policy, upload, result, ...columns }: Draft,
): Promise<void> {
  const json = { policy: JSON.stringify(policy), upload: JSON.stringify(upload), result: JSON.stringify(result) };
  await transaction.draft.create({ data: { ...columns, ...json, datasetId: dataset, stateCode: state } });
}

export async function updateDraft(
  transaction: Transaction,
  id: string,
  { policy, upload, result, ...columns }: DraftChanges,
): Promise<Draft> {
  const json = (value: object | null | undefined): string | undefined =>
    value === undefined ? undefined : JSON.stringify(value);
  const data = { ...columns, policy: json(policy), upload: json(upload), result: json(result), updatedAt: new Date() };
  return draftOf(await transaction.draft.update({ where: { id }, data }));
}

export async function deleteDraft(transaction: Transaction, id: string): Promise<void> {
  await transaction.draft.delete({ where: { id } });
}

/** A published draft keeps its own row, and nothing else. */
export async function clearWorkOf(transaction: Transaction, draftId: string): Promise<void> {
  await transaction.draftElement.deleteMany({ where: { draftId } });
  await transaction.draftEdit.deleteMany({ where: { draftId } });
  await transaction.draftFinding.deleteMany({ where: { draftId } });
}
