import { groupBy } from "../network/group-by";
import { releaseOn, type Release } from "../network/release";
import type { OfferedRelease } from "./feed";

type Own = Pick<Release, "edition" | "dataset" | "effectiveFrom" | "hash">;

function pendingOfDataset(offered: readonly OfferedRelease[], own: readonly Own[]): OfferedRelease[] {
  const isInForce = ({ effectiveFrom, hash }: OfferedRelease): boolean => releaseOn(own, effectiveFrom)?.hash === hash;
  const isLastOfItsDay = (release: OfferedRelease): boolean => releaseOn(offered, release.effectiveFrom) === release;
  const lastHad = offered.findLastIndex(isInForce);
  const firstGap = offered.findIndex((release) => isLastOfItsDay(release) && !isInForce(release));
  return offered.filter(
    (release, index) => index > lastHad || (firstGap >= 0 && index >= firstGap && isLastOfItsDay(release)),
  );
}

/**
 * The offered releases that it takes for each day to have the same release here as at the source.
 * It needs no memory of earlier tries, so a crash, a restored backup or a new address cannot mislead it.
 */
export function pendingReleases(offered: readonly OfferedRelease[], own: readonly Own[]): OfferedRelease[] {
  const ownByDataset = groupBy(own, ({ dataset }) => dataset);
  return Array.from(groupBy(offered, ({ dataset }) => dataset))
    .flatMap(([dataset, releases]) => pendingOfDataset(releases, ownByDataset.get(dataset) ?? []))
    .sort((a, b) => a.edition - b.edition);
}
