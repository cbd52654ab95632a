/** A train is seen by its company, by an agent that has reported it and is still named, and by its managers. */
import type { Actor } from "../../access/permissions";
import { recordAudit } from "../../store/audit";
import { readAgents } from "../../store/message-settings";
import {
  countTrainsByDay,
  findMessage,
  findTrain,
  readTrains,
  updateTrain,
  type Sight,
  type TrainRow,
  type TrainWithMessages,
} from "../../store/reported-trains";
import type { Store } from "../../store/store";
import { companyOf } from "../../undertakings/company";
import { managerCodesOfActor } from "./managers";
import { ReceivingRefusal } from "./refusal";
import { receivedMessageOf, reportedTrainOf, type ReceivedMessage, type ReportedTrain } from "./reported-train";

async function sightOf(store: Store, actor: Actor): Promise<Sight> {
  const company = companyOf(actor);
  const principals = company === null ? [] : await readAgents(store.database, { agent: company });
  return {
    company,
    principals: principals.map((row) => row.company),
    managerCodes: await managerCodesOfActor(store, actor),
  };
}

const seenTrain = async (store: Store, actor: Actor, id: string): Promise<TrainWithMessages | undefined> =>
  (await readTrains(store, await sightOf(store, actor), { id }))[0];

const byNumber = (a: TrainRow, b: TrainRow): number =>
  a.trainNumber.localeCompare(b.trainNumber, "en", { numeric: true }) || a.id.localeCompare(b.id);

/** By train number. */
export const trainsOfDay = async (store: Store, actor: Actor, day: string): Promise<ReportedTrain[]> =>
  (await readTrains(store, await sightOf(store, actor), { day })).sort(byNumber).map(reportedTrainOf);

/** The days on which the actor sees a train, the earliest first. */
export const daysWithTrains = async (store: Store, actor: Actor): Promise<{ day: string; trains: number }[]> =>
  countTrainsByDay(store, await sightOf(store, actor));

/** Null for a stranger, as for a train that does not exist. */
export async function reportedTrain(store: Store, actor: Actor, id: string): Promise<ReportedTrain | null> {
  const row = await seenTrain(store, actor, id);
  return row ? reportedTrainOf(row) : null;
}

/** For those who see its train, and for the company that delivered it. */
export async function receivedMessage(store: Store, actor: Actor, id: string): Promise<ReceivedMessage> {
  const row = await findMessage(store.database, { id });
  if (!row || !(row.deliveredBy === companyOf(actor) || (await seenTrain(store, actor, row.trainId))))
    throw new ReceivingRefusal("unknownMessage", "id");
  return receivedMessageOf(row);
}

/** Only the train's own company may. `change` gets what is stored, so that two answers at once both count. */
export async function changeConfirmations(
  store: Store,
  actor: Actor,
  id: string,
  change: (stored: unknown) => object,
): Promise<void> {
  const train = await seenTrain(store, actor, id);
  if (!train) throw new ReceivingRefusal("unknownTrain", "id");
  if (train.company !== companyOf(actor)) throw new ReceivingRefusal("notTheUndertaking");
  await store.write(async (transaction) => {
    const { confirmations } = (await findTrain(transaction, { id })) ?? train;
    await updateTrain(transaction, id, { confirmations: JSON.stringify(change(JSON.parse(confirmations))) });
    await recordAudit(transaction, { actor: actor.email, action: "train-confirmed", subject: train.company });
  });
}

/** The timetable is the manager's. A lower figure from the undertaking could make a reduced ratio look sufficient. */
export const isPlannedByManager = ({ company, plannedBy }: Pick<ReportedTrain, "company" | "plannedBy">): boolean =>
  plannedBy !== null && plannedBy !== company;

/** Whoever sees the train may state it, until a manager has. Null makes it unknown again. */
export async function savePlannedBrakingRatio(
  store: Store,
  actor: Actor,
  id: string,
  plannedBrakingRatio: number | null,
): Promise<Pick<ReportedTrain, "plannedBrakingRatio" | "plannedBy">> {
  const sight = await sightOf(store, actor);
  const [train] = await readTrains(store, sight, { id });
  if (!train) throw new ReceivingRefusal("unknownTrain", "id");
  const sections = train.messages.flatMap((row) => receivedMessageOf(row).message.sections);
  const managers = [train.recipient, ...sections.map(({ responsibleIm }) => responsibleIm)];
  const manager = managers.find((code) => sight.managerCodes.includes(code));
  return store.write(async (transaction) => {
    if (!manager && isPlannedByManager((await findTrain(transaction, { id })) ?? train))
      throw new ReceivingRefusal("plannedByManager", "plannedBrakingRatio");
    const plan = { plannedBrakingRatio, plannedBy: plannedBrakingRatio === null ? null : (manager ?? train.company) };
    await updateTrain(transaction, id, plan);
    await recordAudit(transaction, { actor: actor.email, action: "braking-planned", subject: train.company });
    return plan;
  });
}
