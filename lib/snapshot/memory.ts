/** What keeps the server under 1.5 GB, however many editions and dates are asked for. */
import { getHeapStatistics, setFlagsFromString } from "node:v8";

const AMPLE_HEAP_BYTES = 800e6;
const [LEAST_GROWTH_PERCENT, MOST_GROWTH_PERCENT] = [25, 150];

let growthPercent = 0;

/**
 * Left to itself, V8 lets the heap grow to four times what is in use before it collects garbage. So the fuller the heap,
 * the less it may grow. A hard limit instead would end the process.
 */
function limitGrowth(usedBytes: number): void {
  const room = Math.round((AMPLE_HEAP_BYTES / usedBytes - 1) * 4) * 25;
  const percent = Math.min(Math.max(room, LEAST_GROWTH_PERCENT), MOST_GROWTH_PERCENT);
  if (percent !== growthPercent) setFlagsFromString(`--heap-growing-percent=${percent}`);
  growthPercent = percent;
}

/** Paces the garbage collector, and says whether caches should give way. */
export function watchMemory(): "ample" | "short" {
  const used = getHeapStatistics().used_heap_size;
  limitGrowth(used);
  return used > AMPLE_HEAP_BYTES ? "short" : "ample";
}
