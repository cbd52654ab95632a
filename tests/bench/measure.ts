import { spawnSync } from "node:child_process";

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

export async function millisecondsOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Runs a program to its end, and gives its wall time. */
export function timeProcess(program, words, env = process.env) {
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program, words, { env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (error || status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return { milliseconds: performance.now() - start, stderr };
}

/** Distinct pairs of connected points, the same in every run. */
export function connectedPairs(network, count, isConnected) {
  let seed = 2011633;
  const nextNode = () => (seed = (seed * 48271) % 2147483647) % network.points.length;
  const pairs = new Map();
  while (pairs.size < count) {
    const pair = [nextNode(), nextNode()];
    if (pair[0] !== pair[1] && isConnected(pair)) pairs.set(pair.join(), pair);
  }
  return [...pairs.values()];
}
