import { z } from "zod";
import { setbackWords } from "../language/source-words";
import { words } from "../language/words";
import { sourceStateSchema, sourceUrlSchema } from "../linking/sources";
import { synchronise, type Synchronisation } from "../linking/sync";
import type { Source } from "../network/source";
import { COMMAND_LINE } from "../store/audit";
import { listSources, saveSource } from "../store/sources";
import type { Store } from "../store/store";
import { openExistingStore, openOwnStore } from "./own-store";
import { giveWay } from "./priority";
import { print, printError, printJson, WrongCall, type ExitStatus } from "./terminal";

export interface SyncOptions {
  readonly state?: string;
  readonly schedule?: boolean;
  readonly json?: boolean;
}

const callSchema = z.object({ url: sourceUrlSchema.optional(), state: sourceStateSchema.optional() });

async function sourcesAskedFor(store: Store, state: string | undefined): Promise<Source[]> {
  const sources = (await listSources(store)).filter((source) => state === undefined || source.state === state);
  if (sources.length === 0)
    throw new WrongCall(state ? words("linking.noSource", { state }) : words("linking.noSources"));
  return sources;
}

function tell({ state, taken, setback }: Synchronisation): void {
  for (const { dataset, edition, effectiveFrom: date } of taken)
    print(words("linking.taken", { state, dataset, edition, date }));
  if (taken.length === 0 && !setback) print(words("linking.nothingNew", { state }));
}

export async function sync(
  address: string | undefined,
  { schedule, json, ...options }: SyncOptions,
): Promise<ExitStatus> {
  const { url, state } = callSchema.parse({ url: address, state: options.state });
  if (url && !state) throw new WrongCall(words("linking.needsState"));
  giveWay();
  const store = url ? openOwnStore() : openExistingStore();
  const results: (Synchronisation & { message: string | null })[] = [];
  try {
    if (url && state) await saveSource(store, COMMAND_LINE, { state, url, scheduled: schedule });
    for (const source of await sourcesAskedFor(store, state)) {
      const result = await synchronise(store, source);
      const failure =
        result?.setback && words("linking.failed", { state: source.state, what: setbackWords(result.setback) });
      const message = result ? (failure ?? null) : words("linking.busy", { state: source.state });
      if (result && !json) tell(result);
      if (message) printError(message);
      results.push({ state: source.state, url: source.url, taken: [], setback: null, ...result, message });
    }
  } finally {
    await store.close();
  }
  if (json) printJson({ sources: results });
  return results.some(({ message }) => message) ? 1 : 0;
}
