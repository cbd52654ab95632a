import type { Prisma, ReceivedMessage, ReportedTrain } from "./generated/client";
import type { Store, Transaction } from "./store";

export type MessageRow = Omit<ReceivedMessage, "original">;
export type TrainRow = ReportedTrain;
type TrainName = Pick<TrainRow, "company" | "recipient" | "trainKey">;

export interface Party {
  readonly role: string;
  readonly code: string;
}

export interface TrainWithMessages extends TrainRow {
  /** In order of arrival. */
  readonly messages: readonly MessageRow[];
}

/** Whose trains someone sees. */
export interface Sight {
  readonly company: string | null;
  /** The companies that have named this one as their agent. */
  readonly principals: readonly string[];
  readonly managerCodes: readonly string[];
}

function within({ company, principals, managerCodes }: Sight): Prisma.ReportedTrainWhereInput {
  const asManager = { parties: { some: { role: "manager", code: { in: [...managerCodes] } } } };
  if (company === null) return asManager;
  const asAgent = { company: { in: [...principals] }, parties: { some: { role: "agent", code: company } } };
  return { OR: [{ company }, asAgent, asManager] };
}

const withMessages = { messages: { omit: { original: true }, orderBy: { position: "asc" } } } as const;

export const readTrains = (
  store: Store,
  sight: Sight,
  which: Pick<TrainRow, "id"> | Pick<TrainRow, "day">,
): Promise<TrainWithMessages[]> =>
  store.database.reportedTrain.findMany({ where: { ...which, ...within(sight) }, include: withMessages });

export async function countTrainsByDay(store: Store, sight: Sight): Promise<{ day: string; trains: number }[]> {
  const days = await store.database.reportedTrain.groupBy({
    by: "day",
    where: within(sight),
    _count: true,
    orderBy: { day: "asc" },
  });
  return days.map(({ day, _count }) => ({ day, trains: _count }));
}

/** Whoever may see it. */
export const findTrain = (
  { reportedTrain }: Transaction,
  where: TrainName | Pick<TrainRow, "id">,
): Promise<TrainWithMessages | null> => reportedTrain.findFirst({ where, include: withMessages });

export const findMessage = (
  { receivedMessage }: Transaction,
  where: Pick<MessageRow, "id"> | Pick<MessageRow, "sender" | "identifier">,
): Promise<MessageRow | null> => receivedMessage.findFirst({ where, omit: { original: true } });

export async function readOriginal(store: Store, id: string): Promise<Buffer<ArrayBuffer>> {
  const row = await store.database.receivedMessage.findUniqueOrThrow({ where: { id }, select: { original: true } });
  return Buffer.from(row.original, "base64");
}

export async function insertMessage(
  { reportedTrain, receivedMessage, trainParty }: Transaction,
  { messages: _messages, ...train }: TrainWithMessages,
  message: MessageRow & { readonly original: Uint8Array },
  parties: readonly Party[],
): Promise<void> {
  const trainId = train.id;
  await reportedTrain.upsert({ where: { id: trainId }, create: train, update: train });
  await receivedMessage.create({ data: { ...message, original: Buffer.from(message.original).toString("base64") } });
  const known = await trainParty.findMany({ where: { trainId } });
  const added = parties.filter(({ role, code }) => !known.some((one) => one.role === role && one.code === code));
  if (added.length > 0) await trainParty.createMany({ data: added.map((party) => ({ ...party, trainId })) });
}

export async function updateTrain(
  { reportedTrain }: Transaction,
  id: string,
  data: Pick<TrainRow, "confirmations"> | Pick<TrainRow, "plannedBrakingRatio" | "plannedBy">,
): Promise<void> {
  await reportedTrain.update({ where: { id }, data });
}
