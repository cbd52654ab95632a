/** Runs a property many times from one seed, and reports each distinct failure with the input that caused it. */
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { crc32 } from "node:zlib";
import fc from "fast-check";
import { expect } from "vitest";

/** `npm run fuzz` sets both. RINF_FUZZ multiplies the runs. */
const SEED = Number(process.env.RINF_SEED ?? 2011);
const ROUNDS = Number(process.env.RINF_FUZZ ?? 1);
export const IS_LONG = process.env.RINF_FUZZ !== undefined;

const FINDS = path.join(import.meta.dirname, "../../test-results/fuzz");

/** A thousand times what an input of this size needs. */
const HANG_MS = 120_000;

/** On a thread of its own, because a loop that never ends lets no timer fire. */
const WATCHDOG = `let timer;
require("node:worker_threads").parentPort.on("message", (trial) => {
  clearTimeout(timer);
  if (trial) timer = setTimeout(() => {
    require("node:fs").writeSync(2, "This hangs: " + trial + "\\n");
    process.kill(process.pid, "SIGKILL");
  }, ${HANG_MS});
});`;
const watchdog = new Worker(WATCHDOG, { eval: true, execArgv: [] });
watchdog.unref();

function diceOf(numbers) {
  const below = (count) => numbers.next().value % Math.max(count, 1);
  const pick = (items) => items[below(items.length)];
  return {
    below,
    pick,
    oneIn: (count) => below(count) === 0,
    /** Applies one of the changes, or sometimes a few. */
    change: (value, changes) =>
      Array.from({ length: pick([1, 1, 1, 2, 3]) }).reduce((now) => pick(changes)(now), value),
  };
}

const NUMBERS = fc.noBias(fc.infiniteStream(fc.noBias(fc.nat())));

/** Failures at one place in the code count as one. */
const placeOf = ({ name, stack = "" }) => name + /\n\s+at .*\/(lib|app|tests)\/(?!.*generated).*/.exec(stack)?.[0];

/**
 * `make` turns dice into an input: bytes, or a request. `holds` throws if the outcome is wrong.
 * The dice follow from the seed and the name, so that a new subject changes no other's inputs.
 */
export async function tryMany(name, runs, make, holds) {
  const failures = new Map();
  const streams = fc.sample(NUMBERS, { seed: (SEED + crc32(name)) | 0, numRuns: runs * ROUNDS });
  for (const [run, numbers] of streams.entries()) {
    const [trial, dice] = [`${name}, seed ${SEED}, run ${run}`, diceOf(numbers)];
    watchdog.postMessage(trial);
    try {
      const input = await make(dice);
      await Promise.resolve()
        .then(() => holds(input, dice))
        .catch((error) => failures.has(placeOf(error)) || failures.set(placeOf(error), kept(trial, input, error)));
    } finally {
      watchdog.postMessage(null);
    }
  }
  if (failures.size > 0) expect.fail([...failures.values()].join("\n\n"));
}

function kept(trial, input, error) {
  const file = path.join(FINDS, trial.replace(/\W+/g, "-"));
  mkdirSync(FINDS, { recursive: true });
  writeFileSync(file, Buffer.isBuffer(input) ? input : JSON.stringify(input, null, 2));
  return `${trial}, input in ${file}\n${error.message.slice(0, 600)}\n${placeOf(error)}`;
}

/** What shows when a name such as `constructor` has been looked up in a plain object, or an object printed. */
export const LEAKED = /\[native code\]|\[object \w+\]/;
