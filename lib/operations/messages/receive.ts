import { pathOf } from "../../composition/fields";
import type { MessageKind } from "../../composition/codes";
import { words } from "../../language/words";
import type { Register } from "../../snapshot/register";
import type { SectionCheck } from "../trains/check-section";
import { checkSections } from "../trains/check-sections";
import { acceptMessage, type ReceivingOptions } from "./accept";
import type { Receipt, Remark } from "./receipt";
import { receivedMessageOf, reportedTrainOf } from "./reported-train";
import type { Courier } from "./sending";

const unplacedIn = (kind: MessageKind, check: SectionCheck, index: number): Remark[] =>
  (["origin", "destination"] as const)
    .filter((end) => check[end].point === null)
    .map((end) => {
      const jsonField = `sections.${index}.${end}.primaryCode`;
      const message = words("receiving.notices.unplaced", { value: check[end].code });
      return { field: pathOf(kind, jsonField), message, cause: "unplaced", jsonField };
    });

const judgedSection = ({ from, to, train, verdict, ...check }: SectionCheck): Receipt["journeySections"][number] => ({
  from,
  to,
  train: { ...train },
  verdict,
  summary: check.summary,
  fromName: check.origin.name,
  toName: check.destination.name,
  day: check.day,
  route: check.route && { ...check.route.question },
  lengthMetres: check.route?.answer.lengthMetres ?? null,
  findings: check.route?.answer.findings.map((finding) => ({ ...finding })) ?? [],
});

/** Stores a message, and then judges its sections with what they keep from earlier ones. Throws a ReceivingRefusal. */
export async function receiveMessage(
  register: Register,
  courier: Courier,
  bytes: Uint8Array,
  options: ReceivingOptions = {},
): Promise<Receipt> {
  const { row, train, repeated, notices } = await acceptMessage(register.store, courier, bytes, options);
  const { trainNumber, day, company, profile, confirmations, sections: current } = reportedTrainOf(train);
  const sections = current.filter(({ messageId }) => messageId === row.id).map(({ section }) => section);
  const checks = await checkSections(register, null, { company, sections, confirmations, day });
  const { kind } = receivedMessageOf(row).message;
  return {
    id: options.test ? null : row.id,
    trainId: options.test ? null : train.id,
    trainNumber,
    day,
    company,
    profile,
    repeated,
    journeySections: checks.map(judgedSection),
    notices: [...notices, ...checks.flatMap((check, index) => unplacedIn(kind, check, index))],
  };
}
