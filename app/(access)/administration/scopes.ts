import type { Scopes } from "@/components/access/grant-fields";
import { knownDatasets } from "@/lib/access/accounts";
import { compareNames, stateName } from "@/lib/language/local";
import { STATES } from "@/lib/network/states";
import type { Register } from "@/lib/snapshot/register";

export async function scopesOf({ store }: Register, alsoState: string | null = null): Promise<Scopes> {
  const datasets = await knownDatasets(store);
  const codes = new Set([...STATES, ...datasets.map(({ stateCode }) => stateCode), ...(alsoState ? [alsoState] : [])]);
  const states = [...codes].map((code) => ({ code, name: stateName(code) }));
  return {
    datasets: datasets.map(({ id }) => id),
    states: states.sort((a, b) => compareNames(a.name, b.name)),
  };
}
