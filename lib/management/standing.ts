import { LRUCache } from "lru-cache";
import { mayEdit, maySeeDrafts, type Actor } from "../access/permissions";
import { identify, type Parameter } from "../catalogue/catalogue";
import { LAST_DAY } from "../comparison/periods";
import { draftsOf, lastEditionOf, scopeOfDataset } from "../drafts/draft-access";
import { inventoryContent } from "../drafts/draft-content";
import { DraftRefusal } from "../drafts/draft-refusal";
import { groupBy } from "../network/group-by";
import { releaseOn, type Release } from "../network/release";
import { isoDate, type IsoDate } from "../network/validity";
import { recordAudit } from "../store/audit";
import { insertConfirmation, lastConfirmation } from "../store/confirmations";
import type { Draft } from "../store/drafts";
import { readReleaseCheck } from "../store/release-check";
import { listReleases } from "../store/releases";
import { readStateSettings } from "../store/state-settings";
import type { Store } from "../store/store";
import type { Completeness, Report } from "../validation/report";
import { expiriesIn, nextAnniversary, threeMonthsAfter, type Expiries } from "./deadlines";
import { updateDayOf } from "./updates";

const GAPS_NAMED = 5;

/** Where a published dataset stands with its duties. */
export interface Duties {
  /** The last one published. */
  readonly edition: number;
  readonly lastUpdate: IsoDate;
  /** The last update was "confirmed, nothing changed". */
  readonly confirmed: boolean;
  readonly nextDue: IsoDate;
  /** Null until the state names the day. */
  readonly networkStatement: IsoDate | null;
  /** The release that takes effect last. */
  readonly furthest: Release;
  readonly completeness: Completeness;
  readonly largestGaps: readonly { readonly parameter: Parameter; readonly count: number }[];
}

export interface Standing {
  readonly dataset: string;
  readonly state: string;
  readonly mayEdit: boolean;
  readonly drafts: readonly Draft[];
  /** Null before its first release. */
  readonly duties: Duties | null;
}

function largestGaps({ groups }: Report): Duties["largestGaps"] {
  const gaps = groups.filter(({ severity, rule }) => severity === "gap" && rule !== "beyond-xml");
  return [
    ...groupBy(gaps, ({ kind, parameter }) => (kind && parameter ? identify(kind, parameter)?.parameter : undefined)),
  ]
    .flatMap(([parameter, own]) =>
      parameter ? [{ parameter, count: own.reduce((sum, group) => sum + group.count, 0) }] : [],
    )
    .sort((a, b) => b.count - a.count)
    .slice(0, GAPS_NAMED);
}

async function dutiesOf(store: Store, own: readonly Release[], today: IsoDate): Promise<Duties | null> {
  const [last, furthest] = [own.at(-1), releaseOn(own, LAST_DAY)];
  if (!last || !furthest) return null;
  const confirmedAt = await lastConfirmation(store, last.dataset);
  const confirmed = confirmedAt !== null && confirmedAt >= last.publishedAt;
  const lastUpdate = confirmed ? isoDate(confirmedAt) : own.map(updateDayOf).reduce((a, b) => (a > b ? a : b));
  const { networkStatementDay } = await readStateSettings(store, last.state);
  const { report } = await readReleaseCheck(store, furthest.edition);
  return {
    edition: last.edition,
    lastUpdate,
    confirmed,
    nextDue: threeMonthsAfter(lastUpdate),
    networkStatement: networkStatementDay && nextAnniversary(networkStatementDay, today),
    furthest,
    completeness: report.completeness,
    largestGaps: largestGaps(report),
  };
}

/** An approver's state can have more datasets than fit in memory at once, and what is found is small. */
const EXPIRIES = new LRUCache<string, Expiries>({ max: 50 });

/** What has ended, and what ends within three months, so before an update may come. It reads the whole release. */
export async function expiriesOf(store: Store, { dataset, inventoryId }: Release, today: IsoDate): Promise<Expiries> {
  const key = [store.location, inventoryId, today].join(" ");
  const expiries =
    EXPIRIES.get(key) ??
    expiriesIn(await inventoryContent(store, dataset, inventoryId), today, threeMonthsAfter(today));
  EXPIRIES.set(key, expiries);
  return expiries;
}

/** An editor's datasets, or all those of an approver's state. */
export async function standingsOf(store: Store, actor: Actor, today = isoDate(new Date())): Promise<Standing[]> {
  const [releases, drafts] = [await listReleases(store), await draftsOf(store, actor)];
  const granted = actor.datasets.map((dataset) => scopeOfDataset(releases, dataset));
  const states = new Map(
    [...granted, ...drafts, ...releases]
      .filter((scope) => maySeeDrafts(actor, scope))
      .map(({ dataset, state }) => [dataset, state]),
  );
  const standings: Standing[] = [];
  for (const [dataset, state] of [...states].sort()) {
    const duties = await dutiesOf(
      store,
      releases.filter((release) => release.dataset === dataset),
      today,
    );
    standings.push({
      dataset,
      state,
      mayEdit: mayEdit(actor, { dataset, state }),
      drafts: drafts.filter((draft) => draft.dataset === dataset),
      duties,
    });
  }
  return standings;
}

/** "Confirmed, nothing changed" counts as an update. It speaks for the edition that was looked at. */
export function confirmDataset(
  store: Store,
  actor: Actor,
  dataset: string,
  seenEdition?: number,
): Promise<{ readonly dataset: string; readonly edition: number }> {
  return store.write(async (transaction) => {
    const releases = await listReleases(store, transaction);
    if (!maySeeDrafts(actor, scopeOfDataset(releases, dataset))) throw new DraftRefusal("not-allowed", { dataset });
    const edition = lastEditionOf(releases, dataset);
    if (edition === 0 || (seenEdition ?? edition) !== edition)
      throw new DraftRefusal(edition === 0 ? "unknown-release" : "newer-release", { dataset });
    await insertConfirmation(transaction, dataset, edition, actor.email);
    await recordAudit(transaction, {
      actor: actor.email,
      action: "dataset-confirmed",
      subject: dataset,
      detail: { edition },
    });
    return { dataset, edition };
  });
}
