/** What a driver meets along a checked route, as data. `wording` puts it into words. */
import type { ComposedTrain } from "../../compatibility/composed-train";
import type { RouteCheck } from "../../retrieval/routes/check";
import type { Trace } from "../../retrieval/routes/trace";
import { brakeEntries } from "./changes/brakes";
import { energyEntries } from "./changes/energy";
import { fallbackEntries } from "./changes/fallback";
import { journeyEntries } from "./changes/journey";
import { noticeEntries } from "./changes/notices";
import { isEtcs, possibleLevels, protectionEntries } from "./changes/protection";
import { radioEntries } from "./changes/radio";
import { speedEntries } from "./changes/speeds";
import { tunnelEntries } from "./changes/tunnels";
import { inRunningOrder, type Entry } from "./entry";
import { gapEntries, gapsOf, topicsLeftOut, type Gap, type Topic } from "./gaps";
import { ownRulesOn, type OwnRules } from "./own-rules";
import type { Particulars } from "./request";
import { sitesOf, type Site } from "./sites";
import { trainDataOf, type TrainData } from "./train-data";

export interface BriefedTrain {
  /** The point from which it runs. */
  readonly from: { readonly id: string; readonly name: string };
  readonly train: ComposedTrain | null;
  readonly data: TrainData;
}

export interface Briefing {
  /** One, and another for each change of train. */
  readonly trains: readonly BriefedTrain[];
  readonly entries: readonly Entry[];
  readonly gaps: readonly Gap[];
  readonly leftOut: readonly Topic[];
  readonly ownRules: readonly OwnRules[];
}

const FINDERS: readonly ((sites: readonly Site[]) => Entry[])[] = [
  protectionEntries,
  fallbackEntries,
  energyEntries,
  brakeEntries,
  radioEntries,
  tunnelEntries,
  speedEntries,
  noticeEntries,
  gapEntries,
];

/** Rules 6.12 and 6.20 to 6.30 speak of what the cab display shows in levels 1 to 3. */
const BY_DISPLAY: readonly Entry["kind"][] = ["supply", "separation", "brake", "radio-hole", "tunnel", "speed"];

function markedOutsideEtcs(entries: readonly Entry[], sites: readonly Site[]): Entry[] {
  const underEtcs = sites.filter((site) => possibleLevels(site).some(isEtcs));
  return entries.map((entry) => {
    const { from, to } = entry.place;
    const reaches = (site: Site): boolean =>
      site.to > from.metres && (site.from < to.metres || site.from <= from.metres);
    return BY_DISPLAY.includes(entry.kind) ? { ...entry, outsideEtcs: !underEtcs.some(reaches) } : entry;
  });
}

function trainsOf({ steps, points }: Trace, particulars: Particulars): BriefedTrain[] {
  return steps.flatMap(({ train, fromIndex }, index) => {
    const point = points[fromIndex];
    if (!point || train === steps[index - 1]?.train) return [];
    return [{ from: { id: point.id, name: point.name }, train, data: trainDataOf(train ?? {}, particulars) }];
  });
}

export function briefingOf(trace: Trace, check: RouteCheck, particulars: Particulars): Briefing {
  const sites = sitesOf(trace);
  const entries = [...journeyEntries(sites, check), ...FINDERS.flatMap((find) => find(sites))];
  return {
    trains: trainsOf(trace, particulars),
    entries: inRunningOrder(markedOutsideEtcs(entries, sites)),
    gaps: gapsOf(sites),
    leftOut: topicsLeftOut(sites),
    ownRules: ownRulesOn(sites),
  };
}
