import { randomUUID } from "node:crypto";
import type { WatchChange, WatchedRoute } from "./generated/client";
import type { Store } from "./store";

export type WatchRow = WatchedRoute;
export type ChangeRow = WatchChange;

/** How far a watch has been checked, and with what result. */
export type Standing = Pick<WatchRow, "edition" | "date" | "result">;

/** Null where the company already has `most`. */
export function insertWatch(
  store: Store,
  watch: Omit<WatchRow, "id" | "savedAt">,
  most: number,
): Promise<WatchRow | null> {
  return store.write(async ({ watchedRoute }) =>
    (await watchedRoute.count({ where: { company: watch.company } })) < most
      ? watchedRoute.create({ data: { ...watch, id: randomUUID(), savedAt: new Date() } })
      : null,
  );
}

export const readWatches = (store: Store, company: string): Promise<WatchRow[]> =>
  store.database.watchedRoute.findMany({ where: { company }, orderBy: [{ savedAt: "desc" }, { id: "asc" }] });

export const readWatchId = async (store: Store, company: string, question: string): Promise<string | undefined> =>
  (await store.database.watchedRoute.findFirst({ where: { company, question }, select: { id: true } }))?.id;

export function deleteWatch(store: Store, company: string, id: string): Promise<boolean> {
  return store.write(async ({ watchedRoute, watchChange }) => {
    await watchChange.deleteMany({ where: { route: { id, company } } });
    return (await watchedRoute.deleteMany({ where: { id, company } })).count > 0;
  });
}

/** Writes nothing if the watch has moved on since it was read: whoever moved it has recorded the same changes. */
export function advanceWatch(
  store: Store,
  { id, edition, date, result }: WatchRow,
  next: Standing,
  changes: readonly Pick<ChangeRow, "edition" | "date" | "content">[],
): Promise<void> {
  return store.write(async ({ watchedRoute, watchChange }) => {
    const { count } = await watchedRoute.updateMany({ where: { id, edition, date, result }, data: next });
    if (count === 0) return;
    const noticedAt = new Date();
    await watchChange.createMany({
      data: changes.map((change) => ({ ...change, id: randomUUID(), routeId: id, noticedAt })),
    });
  });
}

/** The newest first. */
export const readChanges = (store: Store, company: string, most: number): Promise<ChangeRow[]> =>
  store.database.watchChange.findMany({
    where: { route: { company } },
    orderBy: [{ noticedAt: "desc" }, { edition: "desc" }, { date: "desc" }],
    take: most,
  });

export const countUnseen = (store: Store, company: string): Promise<number> =>
  store.database.watchChange.count({ where: { route: { company }, seenAt: null } });

export function markSeen(store: Store, company: string, until: Date): Promise<number> {
  const where = { route: { company }, seenAt: null, noticedAt: { lte: until } };
  return store.write(
    async ({ watchChange }) => (await watchChange.updateMany({ where, data: { seenAt: new Date() } })).count,
  );
}

export async function replaceFeed(store: Store, accountId: string, keyHash: string | null): Promise<void> {
  await store.write(async ({ watchFeed }) => {
    await watchFeed.deleteMany({ where: { accountId } });
    if (keyHash) await watchFeed.create({ data: { accountId, keyHash, createdAt: new Date() } });
  });
}

export const readFeed = (
  store: Store,
  where: { readonly accountId: string } | { readonly keyHash: string },
): Promise<{ accountId: string; createdAt: Date } | null> =>
  store.database.watchFeed.findUnique({ where, select: { accountId: true, createdAt: true } });
