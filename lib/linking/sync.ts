import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Release } from "../network/release";
import type { Source, SourceSetback } from "../network/source";
import { listReleases } from "../store/releases";
import { claimSource, releaseSource, renewSource, SOURCE_LEASE_MS } from "../store/sources";
import type { Store } from "../store/store";
import { fetchFeed, fetchRelease, PATIENCE, SourceFailure, type Patience } from "./fetch-source";
import { pendingReleases } from "./pending";
import { takeRelease } from "./take-release";

type Address = Pick<Source, "state" | "url">;

export interface Synchronisation extends Address {
  readonly taken: readonly Release[];
  readonly setback: SourceSetback | null;
}

function setbackOf(error: unknown, edition?: number): SourceSetback {
  if (error instanceof SourceFailure) return { ...error.setback, edition };
  throw error;
}

async function catchUp(
  store: Store,
  { state, url }: Address,
  file: string,
  patience: Patience,
): Promise<Synchronisation> {
  const taken: Release[] = [];
  let setback: SourceSetback | null = null;
  try {
    const offered = await fetchFeed(url, state, patience);
    const foreign = offered.find((release) => release.state !== state);
    if (foreign) throw new SourceFailure({ cause: "other-state", detail: foreign.state.slice(0, 20) });
    if (offered.length === 0) throw new SourceFailure({ cause: "nothing" });

    for (const release of pendingReleases(offered, await listReleases(store))) {
      try {
        await fetchRelease(url, release.edition, file, patience);
        const published = await takeRelease(store, file, `${new URL(url).host}, edition ${release.edition}`, release);
        if (published) taken.push(published);
      } catch (error) {
        const met = setbackOf(error, release.edition);
        const superseded = offered.findLast(({ dataset }) => dataset === release.dataset) !== release;
        // A release with errors will never be better, and must not bar its successors. Anything else is tried again.
        if (met.cause !== "invalid" || !superseded) setback = met;
        if (met.cause !== "invalid") break;
      }
    }
  } catch (error) {
    setback = setbackOf(error);
  }
  return { state, url, taken, setback };
}

/** Takes a saved source's new releases, each whole or not at all. Null while another process is doing so. */
export async function synchronise(store: Store, source: Address, patience = PATIENCE): Promise<Synchronisation | null> {
  if (!(await claimSource(store, source.state))) return null;
  const renewal = setInterval(() => void renewSource(store, source.state).catch(console.error), SOURCE_LEASE_MS / 3);
  const folder = await mkdtemp(path.join(tmpdir(), "rinf-sync-"));
  let setback: SourceSetback | null = { cause: "own-fault" };
  try {
    const result = await catchUp(store, source, path.join(folder, "release.xml"), patience);
    setback = result.setback;
    return result;
  } finally {
    clearInterval(renewal);
    await rm(folder, { recursive: true, force: true });
    await releaseSource(store, source.state, setback);
  }
}
