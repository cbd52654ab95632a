/** Whose train a message is about, and whether its courier may report it. */
import type { Actor } from "../../access/permissions";
import { pathOf } from "../../composition/fields";
import type { CompositionMessage } from "../../composition/message";
import { companiesWithAccounts, readAgents } from "../../store/message-settings";
import type { Transaction } from "../../store/store";
import { companyOf } from "../../undertakings/company";
import { ReceivingRefusal } from "./refusal";

/** Whoever delivers a message: an account, or the holder of a client certificate. */
export interface Courier {
  /** As the audit log names it. */
  readonly name: string;
  /** An account has one. A certificate has each that has registered it. */
  readonly companies: readonly string[];
}

export interface Mandate {
  /** Whose train it is. */
  readonly company: string;
  /** The courier's own company: the same, or its agent. */
  readonly deliveredBy: string;
}

export function courierOf(actor: Actor): Courier {
  const company = companyOf(actor);
  if (company === null) throw new ReceivingRefusal("notASender");
  return { name: actor.email, companies: [company] };
}

async function mandatesOf(reader: Transaction, { companies }: Courier): Promise<Mandate[]> {
  const mandates = companies.map((company) => ({ company, deliveredBy: company }));
  for (const agent of companies)
    for (const { company } of await readAgents(reader, { agent })) mandates.push({ company, deliveredBy: agent });
  return mandates;
}

/**
 * An agent puts its principal's code as the Sender, or its own with the principal as ResponsibleRU.
 * Some receivers allow any placeholder as ResponsibleRU, so a code that no account has leaves the train the Sender's.
 */
export async function mandateFor(reader: Transaction, courier: Courier, message: CompositionMessage): Promise<Mandate> {
  const mandates = await mandatesOf(reader, courier);
  const mandateOf = (code: string): Mandate | undefined => mandates.find(({ company }) => company === code);
  const asSender = mandateOf(message.sender);
  if (!asSender) throw new ReceivingRefusal("otherSender", pathOf(message.kind, "sender"), message.sender);

  const responsible = message.sections.map(({ responsibleRu }) => responsibleRu);
  if (responsible.includes(message.sender)) return asSender;
  const asAgent = responsible.map(mandateOf).find(Boolean);
  if (asAgent) return asAgent;
  const [other] = await companiesWithAccounts(reader, responsible);
  if (!other) return asSender;
  const path = pathOf(message.kind, `sections.${responsible.indexOf(other)}.responsibleRu`);
  throw new ReceivingRefusal("otherUndertaking", path, other);
}
