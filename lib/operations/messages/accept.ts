/** From the bytes of a message to its row. What is refused leaves no trace. */
import { pathOf } from "../../composition/fields";
import { isBefore } from "../../composition/local-time";
import { DEFAULT_PROFILE } from "../../composition/profiles";
import { readMessage } from "../../formats/taf/read";
import { checkReading } from "../../formats/taf/reading";
import { noticeRemark } from "../../language/receiving-words";
import { words } from "../../language/words";
import { recordAudit } from "../../store/audit";
import { insertMessage } from "../../store/reported-trains";
import type { Store, Transaction } from "../../store/store";
import { arrivalOf, partiesTo, type Arrival, type Delivery } from "./arrival";
import type { Remark } from "./receipt";
import { profileOf } from "./receivers";
import { refusalFor } from "./refusal";
import { receivedMessageOf, type Channel } from "./reported-train";
import { mandateFor, type Courier } from "./sending";

export interface ReceivingOptions {
  /** Everything but storing it. */
  readonly test?: boolean;
  readonly now?: Date;
  readonly channel?: Channel;
  readonly plannedBrakingRatio?: number;
}

export interface Acceptance extends Arrival {
  readonly notices: readonly Remark[];
}

type DeliveryNotice = "otherUndertaking" | "plannedByManager" | "overtaken";

function noticesOfDelivery(
  { message, company, plannedBrakingRatio }: Delivery,
  { train, repeated }: Arrival,
): Remark[] {
  const remark = (cause: DeliveryNotice, field: string, value: string): Remark[] => [
    { field, cause, message: words(`receiving.notices.${cause}`, { value }) },
  ];
  const isNamed = message.sections.some(({ responsibleRu }) => responsibleRu === company);
  const isOverruled =
    !repeated && plannedBrakingRatio !== undefined && plannedBrakingRatio !== train.plannedBrakingRatio;
  // A second try may arrive after the message that was meant to follow it.
  const newer = train.messages
    .map((row) => receivedMessageOf(row).message)
    .findLast(({ sentAt }) => isBefore(message.sentAt, sentAt));
  return [
    ...(newer && !repeated ? remark("overtaken", pathOf(message.kind, "sentAt"), newer.messageId) : []),
    ...(isNamed ? [] : remark("otherUndertaking", pathOf(message.kind, "sections.0.responsibleRu"), company)),
    ...(isOverruled ? remark("plannedByManager", "plannedBrakingRatio", String(train.plannedBrakingRatio)) : []),
  ];
}

/** Resolves once the message is committed, and otherwise throws a ReceivingRefusal. */
export async function acceptMessage(
  store: Store,
  courier: Courier,
  bytes: Uint8Array,
  { test = false, now = new Date(), channel = "api", plannedBrakingRatio }: ReceivingOptions = {},
): Promise<Acceptance> {
  const reading = readMessage(bytes, { now });
  const recipient = reading.draft?.recipient;
  const profile = recipient ? await profileOf(store, recipient) : DEFAULT_PROFILE;
  const { faults } = checkReading(reading, profile, { now });
  if (!reading.ok) throw refusalFor(faults);
  const { message } = reading;

  async function admit(transaction: Transaction): Promise<[Delivery, Arrival]> {
    const mandate = await mandateFor(transaction, courier, message);
    const delivery = { ...mandate, message, profile, channel, now, plannedBrakingRatio };
    const arrival = await arrivalOf(transaction, delivery);
    // What is stored is acknowledged again, even if the recipient's rules have changed since.
    if (arrival.repeated) return [delivery, arrival];
    if (faults.length > 0) throw refusalFor(faults);
    if (test) return [delivery, arrival];

    const { row, train } = arrival;
    await insertMessage(transaction, train, { ...row, original: bytes }, partiesTo(delivery));
    // The log has readers who may not see the train, so it does not name it.
    const record = { actor: courier.name, subject: train.company, detail: { message: row.id } };
    await recordAudit(transaction, { ...record, action: "message-received" });
    return [delivery, arrival];
  }

  const [delivery, arrival] = await (test ? admit(store.database) : store.write(admit));
  const planned = arrival.train.plannedBrakingRatio ?? undefined;
  const { notices } = checkReading(reading, profile, { now, plannedBrakingRatio: planned });
  return { ...arrival, notices: [...notices.map(noticeRemark), ...noticesOfDelivery(delivery, arrival)] };
}
