import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { COMMAND, environmentFor } from "../support/portal";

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

const REPORT_MEMORY = `data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))`;

/** The whole process of `rinf import`, with its peak memory. */
export function timeImport(dataFolder, ...words) {
  const call = ["--import", REPORT_MEMORY, COMMAND, "import", ...words];
  const { milliseconds, stderr } = timeProcess(process.execPath, call, environmentFor(dataFolder));
  return { milliseconds, megabytes: (Number(/peak (\d+)/.exec(stderr)[1]) * 1024) / 1e6 };
}

/** The most memory that a running process has held, as Linux tells it. */
export const peakMegabytesOf = (pid) =>
  (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) * 1024) / 1e6;

/** Gives a function that times a request under /api/v1: a POST if it has a body. Any refusal ends the benchmark. */
export const requestTimer = (url) => (route, body) =>
  millisecondsOf(async () => {
    const response = await fetch(`${url}/api/v1/${route}`, body && { method: "POST", body: JSON.stringify(body) });
    const text = await response.text();
    if (!response.ok) throw new Error(`${route} answered ${response.status}: ${text}`);
  });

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
