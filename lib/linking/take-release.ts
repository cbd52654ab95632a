import { ReadingStopped } from "../formats/delivery";
import { readFile } from "../formats/read-file";
import { findingTitle } from "../language/finding-words";
import type { Release } from "../network/release";
import { stageDelivery } from "../releases/stage-delivery";
import { stagingIn } from "../releases/staging";
import type { Store } from "../store/store";
import type { OfferedRelease } from "./feed";
import { SourceFailure } from "./fetch-source";

/** Checks a fetched release as any other file, and publishes it only if it is what the feed promised. Null if it changes nothing. */
export async function takeRelease(
  store: Store,
  file: string,
  name: string,
  offered: OfferedRelease,
): Promise<Release | null> {
  const { dataset, state, effectiveFrom, hash, policy } = offered;
  const staging = stagingIn(store, `${state} register`);
  try {
    const [part, ...others] = await stageDelivery(staging, name, readFile(file, { name }), { policy });
    const foreign = [part, ...others].find((one) => one && one.part.state !== state);
    if (foreign) throw new SourceFailure({ cause: "other-state", detail: foreign.part.state.slice(0, 20) });
    const error = part?.report.groups.find(({ severity }) => severity === "error");
    if (error)
      throw new SourceFailure({
        cause: part?.hash === hash ? "invalid" : "unreadable",
        detail: findingTitle(error.rule),
      });
    if (part?.hash !== hash || others.length > 0) throw new SourceFailure({ cause: "hash" });

    const [outcome] = await staging.publish([{ ...part, dataset }], { effectiveFrom, named: true, allowEmpty: true });
    if (outcome?.status === "refused")
      throw new SourceFailure({
        cause: outcome.objection?.cause === "other-state" ? "other-state" : "objection",
        detail: dataset,
      });
    return outcome?.status === "published" ? outcome.release : null;
  } catch (error) {
    throw error instanceof ReadingStopped
      ? new SourceFailure({ cause: "unreadable", detail: findingTitle(error.finding.rule) })
      : error;
  } finally {
    await staging.end();
  }
}
