import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { inTurns } from "@/lib/retrieval/turns";

/** The clock moves only when the test says that something took time. It starts after any earlier turn. */
let now = 1e9;
beforeEach(() => {
  now += 1000;
  vi.spyOn(performance, "now").mockImplementation(() => now);
});
afterEach(() => vi.restoreAllMocks());

/** Each of its items takes 10 ms, and writes the job's letter. */
const job = (log, letter, count) =>
  inTurns(Array(count).fill(letter), () => {
    now += 10;
    log.push(letter);
  });

/** Answers a request, which takes that long, at each of the next few chances. */
function requests(log, milliseconds, count) {
  if (count === 0) return;
  setImmediate(() => {
    now += milliseconds;
    log.push(".");
    requests(log, milliseconds, count - 1);
  });
}

test("every item is visited in order, with its place", async () => {
  const seen = [];
  await inTurns(["a", "b", "c"], (item, index) => {
    now += 20;
    seen.push(item + index);
  });
  expect(seen).toEqual(["a0", "b1", "c2"]);
});

test("requests are answered between short turns", async () => {
  const log = [];
  requests(log, 1, 3);
  await job(log, "a", 6);
  expect(log.join("")).toBe(".aa.aa.aa");
});

test.each([
  [100, 11],
  [5000, 31],
])("after requests that took %i ms, a turn holds %i items", async (milliseconds, items) => {
  const log = [];
  requests(log, milliseconds, 1);
  await inTurns(Array(40), (_, index) => {
    if (index === 0) requests(log, 1, 1);
    now += 10;
    log.push("a");
  });
  expect(log.join("").split(".")[1]).toHaveLength(items);
});

test("a short job does not wait for a long one to end", async () => {
  const log = [];
  await Promise.all([job(log, "a", 100), job(log, "b", 6)]);
  expect(log.lastIndexOf("b")).toBeLessThan(12);
});
