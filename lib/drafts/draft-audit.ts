import { recordAudit, type AuditRecord } from "../store/audit";
import type { Draft } from "../store/drafts";
import type { Transaction } from "../store/store";

/** Records, under the draft's dataset, what someone did to it. `by` is their email address. */
export function auditDraft(
  transaction: Transaction,
  by: string,
  { id, dataset }: Pick<Draft, "id" | "dataset">,
  action: string,
  detail: AuditRecord["detail"] = {},
): Promise<void> {
  return recordAudit(transaction, { actor: by, action, subject: dataset, detail: { draft: id, ...detail } });
}
