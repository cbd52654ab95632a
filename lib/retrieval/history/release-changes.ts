import { LRUCache } from "lru-cache";
import { z } from "zod";
import { compare, type Comparison } from "../../comparison/compare";
import { NO_CONTENT } from "../../network/content";
import { Refusal } from "../../network/refusal";
import type { Release } from "../../network/release";
import type { Register } from "../../snapshot/register";
import { asOfQuerySchema } from "../citation";

const { edition } = asOfQuerySchema.shape;

/** `from` and `to` are editions. By default the dataset's last release, and the one before it. */
export const releasePairSchema = z.object({ dataset: z.string().trim().min(1), from: edition, to: edition });

export interface ReleaseChanges {
  /** All of the dataset's, oldest first. */
  readonly releases: readonly Release[];
  /** Null before the dataset's first release. */
  readonly from: Release | null;
  readonly to: Release;
  readonly comparison: Comparison;
}

/** Paging and filtering ask again and again. Each comparison holds two whole releases, so few are kept. */
const COMPARISONS = new LRUCache<string, Promise<Comparison>>({ max: 2, ttl: 10 * 60_000, ttlAutopurge: true });

/** Any edition names the dataset's last release within it. */
export async function releaseChanges(
  register: Register,
  pair: z.output<typeof releasePairSchema>,
): Promise<ReleaseChanges> {
  const all = await register.releases();
  const releases = all.filter(({ dataset }) => dataset === pair.dataset);
  if (releases.length === 0) throw new Refusal("unknown-dataset", "dataset", pair.dataset);
  const newest = all.at(-1)?.edition ?? 0;
  for (const field of ["from", "to"] as const)
    if ((pair[field] ?? 0) > newest) throw new Refusal("unknown-edition", field, String(newest));

  const within = (limit: number): Release | undefined => releases.findLast((release) => release.edition <= limit);
  const to = within(pair.to ?? newest);
  if (!to) throw new Refusal("unknown-dataset", "to", pair.dataset);
  const from = within(pair.from ?? to.edition - 1) ?? null;

  const key = [register.store.location, from?.edition, to.edition].join();
  const comparing = COMPARISONS.get(key) ?? compareReleases(register, from, to);
  COMPARISONS.set(key, comparing);
  comparing.catch(() => COMPARISONS.delete(key));
  return { releases, from, to, comparison: await comparing };
}

/** What is left without a version is judged on the day when the second took effect. */
async function compareReleases(register: Register, from: Release | null, to: Release): Promise<Comparison> {
  const before = from ? await register.indexOf(from) : NO_CONTENT;
  return compare(before, await register.indexOf(to), to.effectiveFrom);
}
