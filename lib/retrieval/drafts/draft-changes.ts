import { LRUCache } from "lru-cache";
import { compare, type Comparison } from "../../comparison/compare";
import { isoDate } from "../../network/validity";
import { sidesOf } from "./sides";
import { requireContent, type VisibleDraft } from "./visible-draft";

/** Paging and filtering ask again and again. Each comparison holds two whole datasets, so few are kept. */
const COMPARISONS = new LRUCache<string, Promise<Comparison>>({ max: 2, ttl: 10 * 60_000, ttlAutopurge: true });

/** The draft against the release that it would replace. */
export async function draftChanges(visible: VisibleDraft): Promise<Comparison> {
  const { draft } = visible;
  requireContent(draft);
  const { before, after, date: effective } = await sidesOf(visible);
  // What a backdated release leaves without a version is still a question about today.
  const today = isoDate(new Date());
  const date = effective > today ? effective : today;
  const key = [draft.id, draft.revision, date].join();
  const comparing = COMPARISONS.get(key) ?? compare(before, after, date);
  COMPARISONS.set(key, comparing);
  comparing.catch(() => COMPARISONS.delete(key));
  return comparing;
}
