import { setImmediate } from "node:timers/promises";

const TURN_MILLISECONDS = 15;

/** Visits every item, and lets the server answer other requests in between. */
export async function inTurns<Item>(items: readonly Item[], visit: (item: Item, index: number) => void): Promise<void> {
  let began = performance.now();
  for (const [index, item] of items.entries()) {
    visit(item, index);
    if (performance.now() - began < TURN_MILLISECONDS) continue;
    await setImmediate();
    began = performance.now();
  }
}
