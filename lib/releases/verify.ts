import { isDeepStrictEqual } from "node:util";
import { addToCounts, noCounts } from "../network/counts";
import type { Release } from "../network/release";
import { dialectAt } from "../store/dialect";
import { storedBlocksOf } from "../store/element-rows";
import { readInventory } from "../store/inventory-reader";
import { readReleaseCheck } from "../store/release-check";
import { listReleases } from "../store/releases";
import { damageIn } from "../store/sqlite/copy";
import type { Store } from "../store/store";
import { Batches, releaseHash } from "./batches";

export type Fault =
  | { readonly kind: "damaged"; readonly detail: string }
  | { readonly kind: "missing-edition"; readonly edition: number }
  | { readonly kind: "altered-release"; readonly edition: number; readonly dataset: string };

export interface Verification {
  readonly releases: number;
  readonly faults: readonly Fault[];
}

/** Reads every element again. It must give the hash and the counts with which the release was published. */
async function isWhole(store: Store, { edition, inventoryId, hash, counts }: Release): Promise<boolean> {
  const [batches, counted] = [new Batches(storedBlocksOf), noCounts()];
  for await (const element of readInventory(store, inventoryId)) {
    batches.add(element, { required: 0, met: 0 });
    addToCounts(counted, element);
    if (batches.isFull) batches.take();
  }
  const { policy } = await readReleaseCheck(store, edition);
  return releaseHash(batches, policy) === hash && isDeepStrictEqual(counted, counts);
}

function damageOf({ location }: Store): string[] {
  try {
    return dialectAt(location) === "sqlite" ? damageIn(location) : [];
  } catch (error) {
    return [error instanceof Error ? error.message : String(error)];
  }
}

export async function verifyRegister(store: Store): Promise<Verification> {
  const damage = damageOf(store);
  if (damage.length > 0) return { releases: 0, faults: damage.map((detail) => ({ kind: "damaged", detail })) };

  const releases = await listReleases(store);
  const editions = new Set(releases.map(({ edition }) => edition));
  const faults: Fault[] = [];
  for (let edition = 1; edition < (releases.at(-1)?.edition ?? 0); edition++)
    if (!editions.has(edition)) faults.push({ kind: "missing-edition", edition });
  for (const release of releases)
    if (!(await isWhole(store, release)))
      faults.push({ kind: "altered-release", edition: release.edition, dataset: release.dataset });
  return { releases: releases.length, faults };
}
