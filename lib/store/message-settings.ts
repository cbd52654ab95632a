import type { ClientCertificate, ReceiverChoice, SendingAgent } from "./generated/client";
import type { Store, Transaction } from "./store";

export type ReceiverChoiceRow = ReceiverChoice;
export type AgentRow = SendingAgent;
export type CertificateRow = ClientCertificate;

export const readReceiverChoices = (store: Store): Promise<ReceiverChoiceRow[]> =>
  store.database.receiverChoice.findMany({ orderBy: { code: "asc" } });

export const readReceiverChoice = (store: Store, code: string): Promise<ReceiverChoiceRow | null> =>
  store.database.receiverChoice.findUnique({ where: { code } });

export async function writeReceiverChoice({ receiverChoice }: Transaction, row: ReceiverChoiceRow): Promise<void> {
  await receiverChoice.upsert({ where: { code: row.code }, create: row, update: row });
}

export const readAgents = (
  { sendingAgent }: Transaction,
  where: Pick<AgentRow, "company"> | Pick<AgentRow, "agent">,
): Promise<AgentRow[]> => sendingAgent.findMany({ where, orderBy: [{ company: "asc" }, { agent: "asc" }] });

export const insertAgent = ({ sendingAgent }: Transaction, data: AgentRow): Promise<AgentRow> =>
  sendingAgent.create({ data });

export const deleteAgent = async ({ sendingAgent }: Transaction, company: string, agent: string): Promise<boolean> =>
  (await sendingAgent.deleteMany({ where: { company, agent } })).count > 0;

export const readCertificates = (
  { clientCertificate }: Transaction,
  where: Pick<CertificateRow, "company"> | Pick<CertificateRow, "fingerprint">,
): Promise<CertificateRow[]> =>
  clientCertificate.findMany({ where, orderBy: [{ addedAt: "asc" }, { fingerprint: "asc" }, { company: "asc" }] });

export async function writeCertificate({ clientCertificate }: Transaction, row: CertificateRow): Promise<void> {
  const where = { company_fingerprint: { company: row.company, fingerprint: row.fingerprint } };
  await clientCertificate.upsert({ where, create: row, update: row });
}

export const deleteCertificate = async (
  { clientCertificate }: Transaction,
  company: string,
  fingerprint: string,
): Promise<boolean> => (await clientCertificate.deleteMany({ where: { company, fingerprint } })).count > 0;

/** Those of the codes that an account has. */
export const companiesWithAccounts = async ({ user }: Transaction, codes: readonly string[]): Promise<string[]> =>
  (await user.groupBy({ by: "company", where: { company: { in: [...codes] } } })).flatMap(
    ({ company }) => company ?? [],
  );

export const readTypeLinks = async (store: Store, company: string): Promise<string | undefined> =>
  (await store.database.typeLinkList.findUnique({ where: { company } }))?.content;

export async function writeTypeLinks(store: Store, company: string, content: string): Promise<void> {
  await store.write(({ typeLinkList }) =>
    typeLinkList.upsert({ where: { company }, create: { company, content }, update: { content } }),
  );
}
