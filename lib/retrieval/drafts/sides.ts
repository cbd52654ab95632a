import { replacedRelease } from "../../drafts/draft-access";
import { draftContent, inventoryContent } from "../../drafts/draft-content";
import type { Content } from "../../network/content";
import { isoDate, type IsoDate } from "../../network/validity";
import { listReleases } from "../../store/releases";
import type { VisibleDraft } from "./visible-draft";

/** A draft's content, beside that of the release that it would replace. */
export interface DraftSides {
  readonly dataset: string;
  readonly state: string;
  /** The day on which it would take effect, if it were published now. */
  readonly date: IsoDate;
  readonly before: Content;
  readonly after: Content;
}

export async function sidesOf({ register: { store }, draft }: VisibleDraft): Promise<DraftSides> {
  const replaced = replacedRelease(await listReleases(store), draft);
  const today = isoDate(new Date());
  return {
    dataset: draft.dataset,
    state: draft.state,
    date: draft.effectiveFrom ?? (replaced && replaced.effectiveFrom > today ? replaced.effectiveFrom : today),
    before: await inventoryContent(store, draft.dataset, replaced?.inventoryId),
    after: await draftContent(store, draft),
  };
}
