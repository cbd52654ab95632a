/** Long work takes turns with the answering of requests. All callers share one turn, however many there are. */
import { setImmediate, setTimeout } from "node:timers/promises";

const [LEAST_MILLISECONDS, MOST_MILLISECONDS] = [15, 300];
const SENDING_MILLISECONDS = 30;

interface Turn {
  ends: number;
  readonly waiting: (() => void)[];
}

// Next loads this module once for pages and once for route handlers.
const shared = globalThis as { rinfTurn?: Turn };
const turn = (shared.rinfTurn ??= { ends: 0, waiting: [] });

/** A turn lasts as long as the pause before it, or on a busy server the work would hardly get on. */
async function pause(): Promise<void> {
  const began = performance.now();
  await setImmediate();
  // Answers that were made meanwhile are still being compressed, and would have to wait for the whole turn.
  if (performance.now() - began > LEAST_MILLISECONDS) await setTimeout(SENDING_MILLISECONDS);
  const now = performance.now();
  turn.ends = now + Math.min(Math.max(now - began, LEAST_MILLISECONDS), MOST_MILLISECONDS);
  // The work that used up the last turn was the first to wait. Now it comes last.
  for (const resume of [...turn.waiting.splice(1), ...turn.waiting.splice(0)]) resume();
}

const isTurnOver = (): boolean => performance.now() > turn.ends;

/** Waits, if other requests are due to be answered first. */
export async function takeTurn(): Promise<void> {
  if (!isTurnOver()) return;
  await new Promise<void>((resume) => {
    if (turn.waiting.push(resume) === 1) void pause();
  });
}

/** Visits every item, and lets the server answer other requests in between. */
export async function inTurns<Item>(items: readonly Item[], visit: (item: Item, index: number) => void): Promise<void> {
  let index = 0;
  for (const item of items) {
    if (isTurnOver()) await takeTurn();
    visit(item, index++);
  }
}
