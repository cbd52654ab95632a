import { setImmediate } from "node:timers/promises";

const ROWS_PER_BATCH = 500;

/** Gives way to other requests between batches. */
export async function* inBatches<Row>(rows: Iterable<Row>): AsyncIterable<Row[]> {
  const batch: Row[] = [];
  for (const row of rows) {
    if (batch.push(row) < ROWS_PER_BATCH) continue;
    yield batch.splice(0);
    await setImmediate();
  }
  if (batch.length > 0) yield batch;
}
