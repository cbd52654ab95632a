/** What the editor needs to know of the portal before the dispatcher types. */
import type { Actor } from "../../access/permissions";
import { DEFAULT_PROFILE, type ReceiverProfile } from "../../composition/profiles";
import type { Register } from "../../snapshot/register";
import { datasetIds } from "../../store/dataset-managers";
import type { Store } from "../../store/store";
import { listAgencies } from "../messages/agents";
import { codeInName } from "../messages/managers";
import { listReceivers } from "../messages/receivers";
import { daysWithTrains, reportedTrain, trainsOfDay } from "../messages/trains";
import { today } from "../trains/clock";
import { emptyForm, type MessageForm } from "./form";
import { formToChange, formToCopy, withPlaceNames } from "./form-of-train";

const DAYS_RECALLED = 3;
const TRAINS_RECALLED = 8;

export interface Recipient {
  readonly code: string;
  /** Those in which a dataset is named after it. */
  readonly states: readonly string[];
  readonly profile: ReceiverProfile;
}

export interface RecentTrain {
  readonly id: string;
  readonly trainNumber: string;
  readonly day: string;
}

export interface Desk {
  /** The actor's own first, then those that have named it as their agent. */
  readonly companies: readonly string[];
  readonly recipients: readonly Recipient[];
  readonly recent: readonly RecentTrain[];
  readonly start: MessageForm;
}

type Dispatcher = Actor & { readonly company: string };

async function recipientsOf(store: Store, actor: Actor): Promise<Recipient[]> {
  const datasets = [...new Set(await datasetIds(store))];
  const profiles = new Map((await listReceivers(store, actor)).map(({ code, profile }) => [code, profile]));
  return [...new Set([...datasets.flatMap(codeInName), ...profiles.keys()])].sort().map((code) => ({
    code,
    states: datasets.filter((id) => codeInName(id).includes(code)).map((id) => id.slice(0, 2)),
    profile: profiles.get(code) ?? DEFAULT_PROFILE,
  }));
}

/** The last run of each train number, the newest first. */
async function recentTrains(store: Store, actor: Actor): Promise<RecentTrain[]> {
  const days = (await daysWithTrains(store, actor)).slice(-DAYS_RECALLED).reverse();
  const trains = (await Promise.all(days.map(({ day }) => trainsOfDay(store, actor, day)))).flat();
  return trains
    .filter(({ trainNumber }, index) => trains.findIndex((other) => other.trainNumber === trainNumber) === index)
    .slice(0, TRAINS_RECALLED)
    .map(({ id, trainNumber, day }) => ({ id, trainNumber, day }));
}

/** `train` is one to report a change to, and `copy` one to start a new train from. Null if it is not the actor's to see. */
export async function deskOf(
  register: Register,
  actor: Dispatcher,
  { train, copy }: { readonly train?: string; readonly copy?: string },
  now = new Date(),
): Promise<Desk | null> {
  const { store } = register;
  const id = train ?? copy;
  const day = today(now);
  const model = id === undefined ? undefined : await reportedTrain(store, actor, id);
  if (model === null) return null;
  const known = model && (train ? formToChange(model) : formToCopy(model, day));
  const agencies = await listAgencies(store, actor.company);
  return {
    companies: [
      actor.company,
      ...agencies.filter(({ agent }) => agent === actor.company).map(({ company }) => company),
    ],
    recipients: await recipientsOf(store, actor),
    recent: model ? [] : await recentTrains(store, actor),
    start: known
      ? withPlaceNames(known, (await register.snapshot({ date: known.day })).network)
      : emptyForm(actor.company, day),
  };
}
