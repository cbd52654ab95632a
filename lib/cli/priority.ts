import { existsSync, readdirSync } from "node:fs";
import { constants, getPriority, setPriority } from "node:os";

const THREADS = "/proc/self/task";

/** No lower, because a thread that waits may hold the database's write lock. */
const NICENESS = { main: 2, helper: 9 };

/**
 * Lets a portal on the same machine answer first, unless the process was started with a priority of its own. On Linux
 * each thread has one. There the helper threads give way to the main one too, since all else waits for it.
 */
export function giveWay(): void {
  if (getPriority() !== constants.priority.PRIORITY_NORMAL) return;
  for (const thread of existsSync(THREADS) ? readdirSync(THREADS).map(Number) : [process.pid]) {
    try {
      setPriority(thread, thread === process.pid ? NICENESS.main : NICENESS.helper);
    } catch {
      // The thread has ended, or a sandbox forbids it. The work is the same without.
    }
  }
}
