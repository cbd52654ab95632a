import type { Transaction } from "./store";

export interface InvitationRecord {
  readonly hash: string;
  /** Null for the link that makes the first administrator. */
  readonly userId: string | null;
  readonly expiresAt: Date;
}

export async function deleteInvitation(transaction: Transaction, userId: string | null): Promise<void> {
  await transaction.invitation.deleteMany({ where: { userId } });
}

/** An account has one link at a time. */
export async function replaceInvitation(transaction: Transaction, invitation: InvitationRecord): Promise<void> {
  await deleteInvitation(transaction, invitation.userId);
  await transaction.invitation.create({ data: invitation });
}

export const findLiveInvitation = (reader: Transaction, hash: string): Promise<InvitationRecord | null> =>
  reader.invitation.findFirst({ where: { hash, expiresAt: { gt: new Date() } } });
