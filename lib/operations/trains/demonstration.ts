/** The demonstration's undertaking reports its trains each day, so that the board is never empty. */
import {
  DEMONSTRATION_COMPANY as company,
  demonstrationMessages,
  STRICT_MANAGER,
} from "../../demonstration/reported-trains";
import { DEMONSTRATION_TYPES } from "../../demonstration/vehicle-types";
import type { IsoDate } from "../../network/validity";
import type { Register } from "../../snapshot/register";
import { readReceiverChoice, writeReceiverChoice } from "../../store/message-settings";
import type { Store } from "../../store/store";
import { addToFleet } from "../../undertakings/fleet";
import { acceptMessage } from "../messages/accept";
import { isReceivingRefusal } from "../messages/refusal";
import { today } from "./clock";
import { linkType } from "./type-links";

const SENDER = "demonstration";

/** Once in the life of its database, so that what a visitor changes stays changed. */
async function equip(store: Store): Promise<void> {
  if (await readReceiverChoice(store, STRICT_MANAGER)) return;
  const choice = { code: STRICT_MANAGER, profile: "db-infrago", savedBy: SENDER, savedAt: new Date() };
  await store.write((transaction) => writeReceiverChoice(transaction, choice));
  for (const { name, key, content } of DEMONSTRATION_TYPES) {
    const type = await addToFleet(store, { email: SENDER, company }, { kind: "vehicle", name, content });
    if (type) await linkType(store, company, { key, type: type.id });
  }
}

/** A message that has come before is stored once, so this can be repeated. */
async function report(store: Store, day: IsoDate): Promise<void> {
  await equip(store);
  for (const { message, plannedBrakingRatio } of demonstrationMessages(day)) {
    const options = { plannedBrakingRatio, now: new Date(message.sentAt) };
    // A visitor may have chosen other rules for a manager, which then refuse the train.
    await acceptMessage(
      store,
      { name: SENDER, companies: [company] },
      Buffer.from(JSON.stringify(message)),
      options,
    ).catch((error: unknown) => {
      if (!isReceivingRefusal(error)) throw error;
    });
  }
}

type Reported = WeakMap<Store, { readonly day: IsoDate; readonly done: Promise<void> }>;

// Next loads this module once for pages and once for route handlers.
const shared = globalThis as { rinfDemonstrationTrains?: Reported };

/** It does nothing to a user's register. */
export async function keepDemonstrationRunning({ invented, store }: Register, day = today()): Promise<void> {
  if (!invented) return;
  const reported = (shared.rinfDemonstrationTrains ??= new WeakMap());
  if (reported.get(store)?.day !== day) reported.set(store, { day, done: report(store, day) });
  await reported.get(store)?.done.catch((error: unknown) => {
    reported.delete(store);
    throw error;
  });
}
