import { maySeeDrafts, type Actor, type DatasetScope } from "../access/permissions";
import type { DraftStatus } from "../network/draft";
import { releaseOn, type Release } from "../network/release";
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
    effectiveFrom ?? "9999-12-31",
  );
}

/** A release that is published already, takes effect after the draft, and so will replace what the draft says. */
export function plannedAfter(releases: readonly Release[], { dataset, effectiveFrom }: Draft): Release | undefined {
  if (effectiveFrom === null) return undefined;
  return releaseOn(
    releases.filter((release) => release.dataset === dataset && release.effectiveFrom > effectiveFrom),
    effectiveFrom,
  );
}

export const lastEditionOf = (releases: readonly Release[], dataset: string): number =>
  releases.findLast((release) => release.dataset === dataset)?.edition ?? 0;

export const hasMovedOn = (releases: readonly Release[], draft: Draft): boolean =>
  draft.status !== "published" && lastEditionOf(releases, draft.dataset) > draft.baseEdition;
