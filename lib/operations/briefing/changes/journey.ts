/** What the route check itself found: where the train may not run, changes ends, or becomes another. */
import type { RouteCheck } from "../../../retrieval/routes/check";
import type { Entry } from "../entry";
import { atEntry, atExit, throughout, type Place } from "../places";
import type { Site } from "../sites";

/** Between two of the route's points, by their indexes. A route without sections has no places. */
function placeOf(sites: readonly Site[], fromIndex: number, toIndex: number): Place | null {
  const [first, last] = [sites[fromIndex], sites[toIndex - 1]];
  if (fromIndex < toIndex) return first && last ? throughout({ first, last }) : null;
  return first ? atEntry(first) : last ? atExit(last) : null;
}

/** Failures that touch make one entry. */
function failures(sites: readonly Site[], { findings }: RouteCheck): Entry[] {
  const joined: { fromIndex: number; toIndex: number; failing: Set<string> }[] = [];
  const failed = findings.filter(({ outcome }) => outcome === "fail").sort((a, b) => a.fromIndex - b.fromIndex);
  for (const { fromIndex, toIndex, rule } of failed) {
    const open = joined.at(-1);
    if (open && fromIndex <= open.toIndex) {
      open.toIndex = Math.max(open.toIndex, toIndex);
      open.failing.add(rule);
    } else joined.push({ fromIndex, toIndex, failing: new Set([rule]) });
  }
  return joined.flatMap(({ fromIndex, toIndex, failing }): Entry[] => {
    const place = placeOf(sites, fromIndex, toIndex);
    return place ? [{ kind: "incompatible", place, rules: [], failing: [...failing] }] : [];
  });
}

export const journeyEntries = (sites: readonly Site[], check: RouteCheck): Entry[] => [
  ...failures(sites, check),
  ...sites.flatMap((site, index): Entry[] => {
    const place = atEntry(site);
    const changes = index > 0 && sites[index - 1]?.step.train !== site.step.train;
    const reverses = check.reversals.some((reversal) => reversal.index === index);
    return [
      ...(changes ? [{ kind: "train-change", place, rules: ["6.4.2"] } as const] : []),
      ...(reverses ? [{ kind: "reversal", place, rules: ["6.2.1", "6.4.1"] } as const] : []),
    ];
  }),
];
