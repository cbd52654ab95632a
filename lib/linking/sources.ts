import { z } from "zod";
import { words } from "../language/words";
import { releaseOn, type Release } from "../network/release";
import type { Source } from "../network/source";
import { isKnownState } from "../network/states";
import { isoDate } from "../network/validity";
import { listReleases } from "../store/releases";
import { listSources } from "../store/sources";
import type { Store } from "../store/store";
import { stateCodeSchema } from "./feed";

export { removeSource, saveSource } from "../store/sources";

/** A portal's address. That of its API or its feed, as people copy it, means the same. */
export const sourceUrlSchema = z
  .url({ protocol: /^https?$/, error: () => words("linking.notAnAddress") })
  .max(500)
  .transform((text) => new URL(text))
  .refine(({ username, password }) => !username && !password, { error: () => words("linking.notAnAddress") })
  .transform(({ origin, pathname }) => origin + pathname.replace(/(\/api\/v1(\/releases)?)?\/*$/, ""));

/** A mistyped code would fail for ever, and every page would say so. */
export const sourceStateSchema = stateCodeSchema.refine(isKnownState, { error: () => words("linking.notAState") });

export const sourceTermsSchema = z.strictObject({ url: sourceUrlSchema, scheduled: z.boolean().default(true) });

export interface SourceStanding extends Source {
  /** The state's release that took effect last. */
  readonly release: Pick<Release, "dataset" | "edition" | "effectiveFrom" | "publishedAt"> | null;
}

export async function sourceStandings(store: Store): Promise<SourceStanding[]> {
  const sources = await listSources(store);
  const releases = sources.length > 0 ? await listReleases(store) : [];
  return sources.map((source) => {
    const newest = releaseOn(
      releases.filter(({ state }) => state === source.state),
      isoDate(new Date()),
    );
    if (!newest) return { ...source, release: null };
    const { dataset, edition, effectiveFrom, publishedAt } = newest;
    return { ...source, release: { dataset, edition, effectiveFrom, publishedAt } };
  });
}
