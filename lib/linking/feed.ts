/** What a register offers to those that link to it: its releases, oldest first. */
import { z } from "zod";
import { parseDatasetId } from "../network/dataset-id";
import { Refusal } from "../network/refusal";
import type { Release } from "../network/release";
import { exportRelease } from "../releases/export-release";
import { readReleaseCheck } from "../store/release-check";
import { listReleases } from "../store/releases";
import type { Store } from "../store/store";
import { policySchema } from "../validation/obligations";

export const stateCodeSchema = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^[A-Z]{2}$/);

const offeredReleaseSchema = z.object({
  edition: z.int().positive(),
  dataset: z.string().refine((id) => parseDatasetId(id) === id),
  state: z.string(),
  effectiveFrom: z.iso.date(),
  hash: z.string().regex(/^[0-9a-f]{64}$/),
  /** The obligations that it was checked against. They are part of the hash. */
  policy: policySchema,
});

export type OfferedRelease = z.output<typeof offeredReleaseSchema>;

export const feedPageSchema = z.object({
  invented: z.boolean(),
  items: z.array(offeredReleaseSchema),
  nextCursor: z.string().max(100).nullable(),
});

export const contentPath = (edition: number): string => `/api/v1/releases/${edition}/content`;

export async function offer(
  store: Store,
  release: Release,
): Promise<OfferedRelease & Pick<Release, "publishedAt" | "version" | "counts"> & { content: string }> {
  const { edition, dataset, state, effectiveFrom, publishedAt, version, hash, counts } = release;
  const { policy } = await readReleaseCheck(store, edition);
  return {
    edition,
    dataset,
    state,
    effectiveFrom,
    publishedAt,
    version,
    hash,
    policy,
    counts,
    content: contentPath(edition),
  };
}

export const feedQuerySchema = z.object({ state: stateCodeSchema.optional() });

export async function releasesOf(
  store: Store,
  { state }: z.output<typeof feedQuerySchema>,
): Promise<{ edition: number; releases: Release[] }> {
  const all = await listReleases(store);
  return {
    edition: all.at(-1)?.edition ?? 0,
    releases: all.filter((release) => state === undefined || release.state === state),
  };
}

/** The release that made an edition, as RINF XML. Read again, it gives the release's hash. */
export async function contentOfRelease(store: Store, edition: string): ReturnType<typeof exportRelease> {
  const releases = await listReleases(store);
  const release = releases.find((one) => String(one.edition) === edition);
  if (!release) throw new Refusal("unknown-edition", "edition", String(releases.at(-1)?.edition ?? 0));
  return exportRelease(store, { ...release, format: "xml" }, { dataset: "edition", edition: "edition" });
}
