import type { Transaction } from "./store";

export interface AuditRecord {
  /** An email address, or COMMAND_LINE. */
  readonly actor: string;
  /** Such as "draft-published". It names a message. */
  readonly action: string;
  /** The dataset, state or account concerned. */
  readonly subject: string;
  readonly detail?: Readonly<Record<string, string | number | boolean | null>>;
}

export const COMMAND_LINE = "command line";

/** In the transaction of what it records, so that neither happens without the other. */
export async function recordAudit(transaction: Transaction, { detail = {}, ...record }: AuditRecord): Promise<void> {
  await transaction.auditEntry.create({ data: { ...record, at: new Date(), detail: JSON.stringify(detail) } });
}
