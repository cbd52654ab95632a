import { effectiveDayOf, replacedRelease } from "../../drafts/draft-access";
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
  const releases = await listReleases(store);
  return {
    dataset: draft.dataset,
    state: draft.state,
    date: effectiveDayOf(releases, draft, isoDate(new Date())),
    before: await inventoryContent(store, draft.dataset, replacedRelease(releases, draft)?.inventoryId),
    after: await draftContent(store, draft),
  };
}
