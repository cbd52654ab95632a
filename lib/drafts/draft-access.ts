import { maySeeDrafts, type Actor, type DatasetScope } from "../access/permissions";
import { LAST_DAY } from "../comparison/periods";
import type { DraftStatus } from "../network/draft";
import { releaseOn, type Release } from "../network/release";
import type { IsoDate } from "../network/validity";
import { listOpenDrafts, readDraft, type Draft } from "../store/drafts";
import type { Store, Transaction } from "../store/store";
import { DraftRefusal } from "./draft-refusal";

type Permission = (actor: Actor, scope: DatasetScope) => boolean;

/** The draft, if the actor has the permission for its dataset. */
export async function draftFor(
  store: Store,
  actor: Actor,
  id: string,
  may: Permission = maySeeDrafts,
  transaction?: Transaction,
): Promise<Draft> {
  const draft = await readDraft(store, id, transaction);
  if (!draft) throw new DraftRefusal("unknown-draft");
  if (!may(actor, draft)) throw new DraftRefusal("not-allowed", { dataset: draft.dataset });
  return draft;
}

export async function draftsOf(store: Store, actor: Actor): Promise<Draft[]> {
  return (await listOpenDrafts(store)).filter((draft) => maySeeDrafts(actor, draft));
}

export function requireStatus(draft: Draft, ...allowed: DraftStatus[]): void {
  if (!allowed.includes(draft.status)) throw new DraftRefusal("wrong-status", draft);
}

/** What is decided on must be what was looked at. */
export function requireSeen(draft: Draft, revision: number | undefined): void {
  if (revision !== undefined && revision !== draft.revision) throw new DraftRefusal("changed-meanwhile", draft);
}

/** Its file was never read whole, so it has no content. */
export const isUnusable = ({ source, baseInventoryId, status }: Draft): boolean =>
  source !== null && baseInventoryId === null && status !== "published";

/** An edit may overtake a check, but not the reading of a file. */
export function requireEditable(draft: Draft): void {
  if (draft.status !== "checking" || draft.upload) requireStatus(draft, "open", "ready", "refused");
  if (isUnusable(draft)) throw new DraftRefusal("unusable", draft);
}

/** The release that a draft would replace, as things stood when it began. */
export function replacedRelease(
  releases: readonly Release[],
  { dataset, baseEdition, effectiveFrom }: Pick<Draft, "dataset" | "baseEdition" | "effectiveFrom">,
): Release | undefined {
  return releaseOn(
    releases.filter((release) => release.dataset === dataset && release.edition <= baseEdition),
    effectiveFrom ?? LAST_DAY,
  );
}

/** Without a day of its own, a draft waits for the planned release that it builds on, or it would bring that one forward. */
export function effectiveDayOf(releases: readonly Release[], draft: Draft, today: IsoDate): IsoDate {
  const replacedFrom = replacedRelease(releases, draft)?.effectiveFrom ?? today;
  return draft.effectiveFrom ?? (replacedFrom > today ? replacedFrom : today);
}

/** A release that is published already, takes effect after the draft, and so will replace what the draft says. */
export function plannedAfter(releases: readonly Release[], { dataset, effectiveFrom }: Draft): Release | undefined {
  if (effectiveFrom === null) return undefined;
  return releaseOn(
    releases.filter((release) => release.dataset === dataset && release.effectiveFrom > effectiveFrom),
    effectiveFrom,
  );
}

/** Before its first release, a dataset is of the state that its id begins with. */
export const scopeOfDataset = (releases: readonly Release[], dataset: string): DatasetScope => ({
  dataset,
  state: releases.findLast((release) => release.dataset === dataset)?.state ?? dataset.slice(0, 2),
});

export const lastEditionOf = (releases: readonly Release[], dataset: string): number =>
  releases.findLast((release) => release.dataset === dataset)?.edition ?? 0;

export const hasMovedOn = (releases: readonly Release[], draft: Draft): boolean =>
  draft.status !== "published" && lastEditionOf(releases, draft.dataset) > draft.baseEdition;
