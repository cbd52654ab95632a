/** A service provider or another undertaking may send for a company that has named it. */
import { recordAudit } from "../../store/audit";
import { deleteAgent, insertAgent, readAgents, type AgentRow } from "../../store/message-settings";
import type { Store } from "../../store/store";
import { ReceivingRefusal } from "./refusal";
import type { Agency } from "./requests";

const MOST_AGENTS = 50;

export interface CompanyMember {
  readonly email: string;
  readonly company: string;
}

const agencyOf = ({ company, agent, namedAt }: AgentRow): Agency => ({
  company,
  agent,
  namedAt: namedAt.toISOString(),
});

/** Those that the company has named, then those that have named it. */
export async function listAgencies(store: Store, company: string): Promise<Agency[]> {
  const named = await readAgents(store.database, { company });
  return [...named, ...(await readAgents(store.database, { agent: company }))].map(agencyOf);
}

/** Naming one twice changes nothing. */
export function nameAgent(store: Store, { email, company }: CompanyMember, agent: string): Promise<Agency> {
  return store.write(async (transaction) => {
    if (agent === company) throw new ReceivingRefusal("ownAgent", "agent");
    const named = await readAgents(transaction, { company });
    const already = named.find((row) => row.agent === agent);
    if (already) return agencyOf(already);
    if (named.length >= MOST_AGENTS) throw new ReceivingRefusal("tooManyEntries", "", String(MOST_AGENTS));
    await recordAudit(transaction, { actor: email, action: "agent-named", subject: company, detail: { agent } });
    return agencyOf(await insertAgent(transaction, { company, agent, namedBy: email, namedAt: new Date() }));
  });
}

export function dismissAgent(store: Store, { email, company }: CompanyMember, agent: string): Promise<void> {
  return store.write(async (transaction) => {
    if (!(await deleteAgent(transaction, company, agent))) throw new ReceivingRefusal("unknownAgent", "code", agent);
    await recordAudit(transaction, { actor: email, action: "agent-dismissed", subject: company, detail: { agent } });
  });
}
