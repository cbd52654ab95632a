import { existsSync, readdirSync } from "node:fs";
import { getPriority, setPriority } from "node:os";

const THREADS = "/proc/self/task";
const [MAIN_STEP, HELPER_STEP, LOWEST] = [5, 15, 19];

/**
 * Lets a portal on the same machine answer first. On Linux each thread has a priority of its own. There the helper
 * threads give way to the main one too, since all else waits for it.
 */
export function giveWay(): void {
  const usual = getPriority();
  for (const thread of existsSync(THREADS) ? readdirSync(THREADS).map(Number) : [process.pid]) {
    try {
      setPriority(thread, Math.min(usual + (thread === process.pid ? MAIN_STEP : HELPER_STEP), LOWEST));
    } catch {
      // The thread has ended, or a sandbox forbids it. The work is the same without.
    }
  }
}
