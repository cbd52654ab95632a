/** When to kill, and where the kills have fallen. */
import { setTimeout as pause } from "node:timers/promises";
import fc from "fast-check";
import Database from "libsql";
import { expect } from "vitest";
import { killsOf, SEED } from "./extent";
import { fileIn } from "./registers";

/** Whether another process holds the write lock. */
function isWriting(place) {
  const database = new Database(fileIn(place), { timeout: 0 });
  try {
    database.exec("BEGIN IMMEDIATE; ROLLBACK");
    return false;
  } catch (error) {
    if (!/locked/.test(error.message)) throw error;
    return true;
  } finally {
    database.close();
  }
}

/**
 * Work has a `place`, a `run` to kill and a promise that it has `ended`. It may say that it `isDue` only later,
 * so that its earlier writes do not count. Most of a run is start-up, so moments are measured from its first write.
 */
async function* writesOf({ place, ended, isDue = () => true }) {
  let over = false;
  void ended.finally(() => (over = true)).catch(() => undefined);
  for (; !over; await pause(1)) if (isDue() && isWriting(place)) yield performance.now();
}

/** Lets the work end, and gives how long it took to its first write, and from there to its last. */
async function rehearse(work) {
  const [began, writes] = [performance.now(), []];
  for await (const time of writesOf(work)) writes.push(time);
  await work.ended;
  const [first = performance.now()] = writes;
  return { leadMs: first - began, writingMs: (writes.at(-1) ?? first) - first };
}

/** A moment is -1 at the start, 0 at the first write and 1 at the last. Gives whether a transaction was open. */
async function killAt(work, moment, { leadMs, writingMs }) {
  if (moment >= 0) await writesOf(work).next();
  if (moment !== 0) await pause(moment < 0 ? (1 + moment) * leadMs : moment * writingMs);
  // Frozen first, so that the lock can be looked at as the kill will find it.
  work.run.signal("SIGSTOP");
  const inTransaction = (work.isDue?.() ?? true) && isWriting(work.place);
  await work.run.kill();
  return inTransaction;
}

/** The first is the first write itself. Each other lies at random in its own part of the whole span. */
function momentsOf(target) {
  const [count, from, to] = [killsOf(target) - 1, -0.5, 1.5];
  const shares = fc.sample(fc.noBias(fc.nat(999)), { seed: SEED + target.charCodeAt(0), numRuns: count });
  const spread = shares.map((share, index) => from + ((index + share / 1000) / count) * (to - from));
  return [0, ...spread.map((moment) => (moment < 0 ? moment / -from : moment))];
}

const MOST_FURTHER_KILLS = 10;

/**
 * Kills the work that `begin` starts, again and again. `examine` checks what is left, and says where the kill fell.
 * On a busy machine a kill can come late, so more follow until a quarter have fallen during the writing.
 */
export async function killRepeatedly(target, begin, examine) {
  const moments = momentsOf(target);
  const times = moments.length > 1 ? await rehearse(await begin()) : { leadMs: 0, writingMs: 0 };
  const [fell, needed] = [{ before: 0, during: 0, after: 0 }, Math.ceil(moments.length / 4)];
  for (const [index, moment] of [...moments, ...Array(MOST_FURTHER_KILLS).fill(0)].entries()) {
    if (index >= moments.length && fell.during >= needed) break;
    const work = await begin();
    fell[await examine(work, await killAt(work, moment, times))] += 1;
  }
  console.info(`Kills of ${target}, seed ${SEED}: ${fell.before} before, ${fell.during} during, ${fell.after} after`);
  expect(fell.during, "kills that fell during the writing").toBeGreaterThanOrEqual(needed);
}
