import { LRUCache } from "lru-cache";
import { contentOf, NO_CONTENT, type Content } from "../network/content";
import type { ElementKey } from "../network/draft";
import type { MacroElement } from "../network/elements";
import { readOverlays, type Overlay } from "../store/draft-edits";
import type { Draft } from "../store/drafts";
import { loadInventory } from "../store/inventory-reader";
import type { Store } from "../store/store";

const INVENTORIES = new LRUCache<string, Promise<Content>>({
  max: 4,
  ttl: 30 * 60_000,
  ttlAutopurge: true,
  updateAgeOnGet: true,
});

/** An inventory never changes, and its id is never used again. */
export function inventoryContent(
  store: Store,
  dataset: string,
  inventoryId: number | null | undefined,
): Promise<Content> {
  if (!inventoryId) return Promise.resolve(NO_CONTENT);
  const key = `${store.location} ${dataset} ${inventoryId}`;
  let content = INVENTORIES.get(key);
  if (!content) {
    content = loadInventory(store, inventoryId).then(({ sections, points }) =>
      contentOf(dataset, [...sections, ...points]),
    );
    content.catch(() => INVENTORIES.delete(key));
    INVENTORIES.set(key, content);
  }
  return content;
}

const idOf = (key: ElementKey): string => key.slice(key.indexOf(":") + 1);

export function versionsOf({ points, sections }: Content, key: ElementKey): readonly MacroElement[] {
  return (key.startsWith("point:") ? points : sections).get(idOf(key)) ?? [];
}

/** The keys that either of them has. */
export const keysOf = (a: Content, b: Content): ElementKey[] => [
  ...new Set(
    [a, b].flatMap(({ points, sections }) => [
      ...Array.from(points.keys(), (id) => `point:${id}` as const),
      ...Array.from(sections.keys(), (id) => `section:${id}` as const),
    ]),
  ),
];

export function withChanges(
  content: Content,
  changes: Iterable<readonly [ElementKey, readonly MacroElement[]]>,
): Content {
  const [sections, points] = [new Map(content.sections), new Map(content.points)];
  for (const [key, versions] of changes) {
    const isPoint = key.startsWith("point:");
    if (versions.length === 0) (isPoint ? points : sections).delete(idOf(key));
    else if (isPoint)
      points.set(
        idOf(key),
        versions.filter((version) => version.kind === "point"),
      );
    else
      sections.set(
        idOf(key),
        versions.filter((version) => version.kind === "section"),
      );
  }
  return { sections, points };
}

export interface DraftContent extends Content {
  readonly overlays: ReadonlyMap<ElementKey, Overlay>;
}

/** The draft's base with its edits laid over it. */
export async function draftContent(store: Store, draft: Draft): Promise<DraftContent> {
  const base = await inventoryContent(store, draft.dataset, draft.baseInventoryId);
  const overlays = await readOverlays(store, draft.id);
  const edited = [...overlays].flatMap(([key, { versions }]) => (versions ? [[key, versions] as const] : []));
  return { ...withChanges(base, edited), overlays };
}
