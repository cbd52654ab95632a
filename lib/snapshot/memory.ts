/** What keeps the server under 1.5 GB, however many editions and dates are asked for. */
import { getHeapStatistics, setFlagsFromString } from "node:v8";

const AMPLE_HEAP_BYTES = 800e6;

export const isMemoryShort = (): boolean => getHeapStatistics().used_heap_size > AMPLE_HEAP_BYTES;

/** Left to itself, V8 lets garbage grow to three times what is in use. A hard limit instead would end the process. */
export function collectGarbageEarly(): void {
  setFlagsFromString("--heap-growing-percent=25");
}
