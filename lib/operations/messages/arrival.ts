/** Where a message belongs among those that are stored, and what its train becomes with it. */
import { hash, randomUUID } from "node:crypto";
import { pathOf } from "../../composition/fields";
import { compositionMessageSchema, type CompositionMessage } from "../../composition/message";
import { trainKeyOf } from "../../composition/succession";
import {
  findMessage,
  findTrain,
  type MessageRow,
  type Party,
  type TrainWithMessages,
} from "../../store/reported-trains";
import type { Transaction } from "../../store/store";
import { ReceivingRefusal } from "./refusal";
import type { Channel } from "./reported-train";
import type { Mandate } from "./sending";
import { isPlannedByManager } from "./trains";

const MOST_MESSAGES_OF_A_TRAIN = 200;

export interface Delivery extends Mandate {
  readonly message: CompositionMessage;
  readonly profile: string;
  readonly channel: Channel;
  readonly now: Date;
  readonly plannedBrakingRatio?: number;
}

export interface Arrival {
  readonly row: MessageRow;
  /** With its messages up to this one. */
  readonly train: TrainWithMessages;
  readonly repeated: boolean;
}

/** Parsing puts the keys in one order. A system that tries again may stamp the message with a new time. */
const hashOf = (message: CompositionMessage): string =>
  hash("sha256", JSON.stringify({ ...compositionMessageSchema.parse(message), sentAt: undefined }));

async function repetitionOf(reader: Transaction, message: CompositionMessage): Promise<Arrival | null> {
  const row = await findMessage(reader, { sender: message.sender, identifier: message.messageId });
  const train = row && (await findTrain(reader, { id: row.trainId }));
  if (!row || !train) return null;
  if (row.hash !== hashOf(message))
    throw new ReceivingRefusal("identifierTaken", pathOf(message.kind, "messageId"), message.messageId);
  return { row, train: { ...train, messages: train.messages.slice(0, row.position + 1) }, repeated: true };
}

/** Only the number and the day name a train. Its TAF identifiers are optional, so a later message may lack them. */
async function trainFor(reader: Transaction, { message, company, profile, now }: Delivery): Promise<TrainWithMessages> {
  const { trainNumber, day } = trainKeyOf(message);
  const name = { company, recipient: message.recipient, trainKey: `${day}/${trainNumber}` };
  const blank = { plannedBrakingRatio: null, plannedBy: null, confirmations: "{}", messages: [] };
  const train = (await findTrain(reader, name)) ?? { id: randomUUID(), ...name, trainNumber, day, ...blank };
  return { ...train, profile, reportedAt: now };
}

export async function arrivalOf(reader: Transaction, delivery: Delivery): Promise<Arrival> {
  const { message, company, deliveredBy, channel, now, plannedBrakingRatio } = delivery;
  const repetition = await repetitionOf(reader, message);
  if (repetition) return repetition;

  const train = await trainFor(reader, delivery);
  if (train.messages.length >= MOST_MESSAGES_OF_A_TRAIN)
    throw new ReceivingRefusal("tooManyMessages", pathOf(message.kind, "trainNumber"), String(train.messages.length));
  const row = {
    id: randomUUID(),
    trainId: train.id,
    position: train.messages.length,
    sender: message.sender,
    identifier: message.messageId,
    deliveredBy,
    channel,
    receivedAt: now,
    content: JSON.stringify(message),
    hash: hashOf(message),
  };
  const plans = plannedBrakingRatio !== undefined && !isPlannedByManager(train);
  const plan = plans ? { plannedBrakingRatio, plannedBy: company } : {};
  return { row, train: { ...train, ...plan, messages: [...train.messages, row] }, repeated: false };
}

export function partiesTo({ message, company, deliveredBy }: Delivery): Party[] {
  const managers = new Set([message.recipient, ...message.sections.map(({ responsibleIm }) => responsibleIm)]);
  const agents = deliveredBy === company ? [] : [{ role: "agent", code: deliveredBy }];
  return [...Array.from(managers, (code) => ({ role: "manager", code })), ...agents];
}
