import { z } from "zod";
import { readAuditEntries, statesOfSubjects, type AuditEntry } from "../store/audit-log";
import type { Store } from "../store/store";
import { hasDrafts } from "./grant";
import type { Actor } from "./permissions";
import { AccessRefusal } from "./refusal";

export type { AuditEntry };

export const auditQuestionSchema = z.object({
  q: z.string().trim().max(254).optional(),
  cursor: z.coerce.number().int().positive().optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(50),
});

export interface AuditPage {
  readonly items: readonly AuditEntry[];
  readonly total: number;
  readonly nextCursor: string | null;
}

export const mayReadAudit = ({ role }: Actor): boolean => role !== "undertaking";

async function subjectsOf(store: Store, actor: Actor): Promise<readonly string[] | undefined> {
  switch (actor.role) {
    case "admin":
    case "agency":
      return undefined;
    case "approver":
      return [...(await statesOfSubjects(store))].flatMap(([subject, state]) => (state === actor.state ? subject : []));
    case "editor":
      return actor.datasets;
    case "undertaking":
      throw new AccessRefusal("not-allowed");
  }
}

const isUnpublished = ({ action }: AuditEntry): boolean => action.startsWith("draft-") && action !== "draft-published";

/** Those who may not see a draft learn who worked on it and when, but nothing of what it holds. */
export async function readAudit(
  store: Store,
  actor: Actor,
  { q, cursor, limit }: z.infer<typeof auditQuestionSchema>,
): Promise<AuditPage> {
  const subjects = await subjectsOf(store, actor);
  const { entries, total } = await readAuditEntries(store, { subjects, text: q, before: cursor, limit: limit + 1 });
  const items = entries
    .slice(0, limit)
    .map((entry) => (isUnpublished(entry) && !hasDrafts(actor.role) ? { ...entry, detail: {} } : entry));
  return { items, total, nextCursor: entries.length > limit ? String(items.at(-1)?.id) : null };
}
