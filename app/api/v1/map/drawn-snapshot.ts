import { Problem, queryOf } from "@/app/api/replies";
import { words } from "@/lib/language/words";
import { mapQuerySchema } from "@/lib/retrieval/requests";
import type { Snapshot } from "@/lib/snapshot/register";
import { servedSnapshot } from "@/lib/snapshot/served-register";

/**
 * Payloads refer to each other by index, so all must be of one network. Edition and date see to that,
 * except when a first import ends the demonstration: for that, the map also sends the fingerprint.
 */
export async function drawnSnapshot(request: Request): Promise<Snapshot> {
  const { fingerprint, ...asOf } = mapQuerySchema.parse(queryOf(request));
  const snapshot = await servedSnapshot(asOf);
  if (fingerprint && fingerprint !== snapshot.fingerprint)
    throw new Problem(404, [{ field: "fingerprint", message: words("map.problems.fingerprint") }]);
  return snapshot;
}

export interface IndexRoute {
  readonly params: Promise<{ readonly index: string }>;
}

export function itemAt<Item>(items: readonly Item[], index: string): Item {
  const item = /^\d+$/.test(index) ? items[Number(index)] : undefined;
  if (item === undefined) throw new Problem(404, [{ field: "index", message: words("map.problems.index", { index }) }]);
  return item;
}
