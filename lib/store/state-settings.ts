import { stateSettingsSchema, type StateSettings } from "../network/state-settings";
import type { Store, Transaction } from "./store";

export async function readStateSettings(
  store: Store,
  state: string,
  transaction: Transaction = store.database,
): Promise<StateSettings> {
  const row = await transaction.memberState.findUnique({ where: { code: state } });
  return stateSettingsSchema.parse(JSON.parse(row?.settings ?? "{}"));
}

export async function writeStateSettings(
  transaction: Transaction,
  code: string,
  stateSettings: StateSettings,
): Promise<void> {
  const settings = JSON.stringify(stateSettings);
  await transaction.memberState.upsert({ where: { code }, create: { code, settings }, update: { settings } });
}
