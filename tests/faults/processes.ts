/** The built command, in a process group of its own, so that a signal also reaches what it has started. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { vi } from "vitest";
import { atEndOfFile } from "../support/endings";
import { COMMAND, environmentFor } from "../support/portal";

/** Far less than the five minutes of an import's lease. */
export const PATIENCE = { timeout: 120_000, interval: 100 };

/** A place is a data folder, and perhaps a database's URL and a command to run under. */
export function start({ folder, database = "", under = [] }, ...words) {
  const [program, ...rest] = [...under, process.execPath, COMMAND, ...words];
  const child = spawn(program, rest, {
    env: { ...environmentFor(folder), DATABASE_URL: database },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  const run = {
    stdout: "",
    stderr: "",
    status: undefined,
    ended: once(child, "close").then(([status, signal]) => Object.assign(run, { status: status ?? signal })),
    signal(name) {
      try {
        if (run.status === undefined) process.kill(-child.pid, name);
      } catch (error) {
        if (error.code !== "ESRCH") throw error;
      }
    },
    kill() {
      run.signal("SIGKILL");
      return run.ended;
    },
  };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (text) => (run[stream] += text));
  atEndOfFile(run.kill);
  return run;
}

/** One that outlasts our patience is killed, and has the signal for its status. */
export async function command(place, ...words) {
  const run = start(place, ...words);
  const limit = setTimeout(run.kill, PATIENCE.timeout);
  const { status, stdout, stderr } = await run.ended;
  clearTimeout(limit);
  return { status, stdout, stderr };
}

export async function serve(place) {
  const run = start(place, "serve", "--port", "0", "--json");
  await vi.waitUntil(() => run.stdout.includes("}") || run.status !== undefined, PATIENCE);
  if (run.status !== undefined) throw new Error(`rinf serve ended with status ${run.status}: ${run.stderr}`);
  return Object.assign(run, { url: JSON.parse(run.stdout).url });
}
