import { mayChangeSettings, type Actor } from "../access/permissions";
import { PARAMETERS, type Parameter } from "../catalogue/catalogue";
import { inventoryContent } from "../drafts/draft-content";
import { DraftRefusal } from "../drafts/draft-refusal";
import { elementsOf } from "../network/content";
import { childrenOf, type AnyElement } from "../network/elements";
import { mayUseMiles } from "../network/miles";
import { stateSettingsSchema, type StateSettings } from "../network/state-settings";
import { recordAudit } from "../store/audit";
import { listReleases } from "../store/releases";
import { readStateSettings, writeStateSettings } from "../store/state-settings";
import type { Store } from "../store/store";
import { policySchema } from "../validation/obligations";

/** Annex, section 3.2(2): published as the member state requires. */
export const OTHER_PARAMETERS: readonly Parameter[] = PARAMETERS.filter(({ table1 }) => table1?.S);

export const settingsOf = (store: Store, state: string): Promise<StateSettings> => readStateSettings(store, state);

/** Replaces the settings that `changes` names, and keeps the others. */
export function changeSettings(store: Store, actor: Actor, state: string, changes: object): Promise<StateSettings> {
  if (!mayChangeSettings(actor, state)) return Promise.reject(new DraftRefusal("not-allowed", { dataset: state }));
  const schema = stateSettingsSchema
    .extend({ alsoRequired: policySchema.shape.alsoRequired.unwrap() })
    .refine(({ miles }) => !miles || mayUseMiles(state), {
      path: ["miles"],
      params: { problem: "miles" },
    });
  return store.write(async (transaction) => {
    const before = await readStateSettings(store, state, transaction);
    const after = schema.parse({ ...before, ...changes });
    const old = new Map(Object.entries(before));
    const changed = Object.entries(after).filter(
      ([name, value]) => JSON.stringify(value) !== JSON.stringify(old.get(name)),
    );
    await writeStateSettings(transaction, state, after);
    const detail = Object.fromEntries(
      changed.map(([name, value]) => [name, typeof value === "object" ? JSON.stringify(value) : value]),
    );
    if (changed.length > 0)
      await recordAudit(transaction, { actor: actor.email, action: "settings-changed", subject: state, detail });
    return after;
  });
}

/** The company codes in the state's latest releases. Files give no names. */
export async function managerCodesOf(store: Store, state: string): Promise<string[]> {
  const latest = new Map(
    (await listReleases(store))
      .filter((release) => release.state === state)
      .map((release) => [release.dataset, release]),
  );
  const counts = new Map<string, number>();
  const note = (element: AnyElement): void => {
    if ("manager" in element && element.manager) counts.set(element.manager, (counts.get(element.manager) ?? 0) + 1);
    childrenOf(element).forEach(note);
  };
  for (const { dataset, inventoryId } of latest.values())
    [...elementsOf(await inventoryContent(store, dataset, inventoryId))].forEach(note);
  return [...counts].sort(([, a], [, b]) => b - a).map(([code]) => code);
}
