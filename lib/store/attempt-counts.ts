import type { Store } from "./store";

export interface Limit {
  readonly key: string;
  readonly most: number;
}

/** Counts one more under each key. Where a limit has been reached, counts nothing and says when that ends. */
export function countAttempt(store: Store, limits: readonly Limit[], windowMs: number): Promise<Date | null> {
  return store.write(async ({ attemptCount }) => {
    await attemptCount.deleteMany({ where: { resetsAt: { lte: new Date() } } });
    const reached = await attemptCount.findFirst({
      where: { OR: limits.map(({ key, most }) => ({ key, count: { gte: most } })) },
      orderBy: { resetsAt: "desc" },
    });
    if (reached) return reached.resetsAt;
    const resetsAt = new Date(Date.now() + windowMs);
    for (const { key } of limits) {
      await attemptCount.upsert({
        where: { key },
        create: { key, count: 1, resetsAt },
        update: { count: { increment: 1 } },
      });
    }
    return null;
  });
}

export async function uncountAttempt(store: Store, limits: readonly Limit[]): Promise<void> {
  const where = { key: { in: limits.map(({ key }) => key) }, count: { gt: 0 } };
  await store.write(({ attemptCount }) => attemptCount.updateMany({ where, data: { count: { decrement: 1 } } }));
}
