import { z } from "zod";
import type { AuditRecord } from "./audit";
import { inDialectOf } from "./dialect";
import type { Store } from "./store";

export interface AuditEntry extends Required<AuditRecord> {
  readonly id: number;
  readonly at: Date;
}

export interface AuditQuestion {
  /** Absent for all. */
  readonly subjects?: readonly string[];
  /** A part of the actor or of the subject. */
  readonly text?: string;
  readonly before?: number;
  readonly limit: number;
}

const detailSchema = z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()]));

/** Newest first. `total` disregards `before`. */
export async function readAuditEntries(
  { database }: Store,
  { subjects, text, before, limit }: AuditQuestion,
): Promise<{ entries: AuditEntry[]; total: number }> {
  // SQLite ignores the case of letters by itself.
  const holds = {
    contains: text,
    ...inDialectOf<object>(database, { sqlite: {}, postgresql: { mode: "insensitive" } }),
  };
  const where = {
    subject: subjects && { in: [...subjects] },
    OR: text ? [{ actor: holds }, { subject: holds }] : undefined,
  };
  const rows = await database.auditEntry.findMany({
    where: { ...where, id: { lt: before } },
    orderBy: { id: "desc" },
    take: limit,
  });
  return {
    entries: rows.map((row) => ({ ...row, detail: detailSchema.parse(JSON.parse(row.detail)) })),
    total: await database.auditEntry.count({ where }),
  };
}

/** The state of each dataset that the log can name. One whose only draft was discarded is known by its id alone. */
export async function statesOfSubjects({ database }: Store): Promise<Map<string, string>> {
  const named = await database.auditEntry.groupBy({ by: "subject", where: { NOT: { subject: { contains: "@" } } } });
  const drafted = await database.draft.groupBy({ by: ["datasetId", "stateCode"] });
  const published = await database.dataset.findMany();
  return new Map([
    ...named.map(({ subject }) => [subject, subject.replace(/-.*/, "")] as const),
    ...drafted.map(({ datasetId, stateCode }) => [datasetId, stateCode] as const),
    ...published.map(({ id, stateCode }) => [id, stateCode] as const),
  ]);
}
