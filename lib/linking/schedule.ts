/** Sources are asked in processes of their own, so that the portal stays responsive and survives them. */
import { spawn } from "node:child_process";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Source } from "../network/source";
import { packageRoot } from "../store/installation";
import { listSources } from "../store/sources";
import type { Store } from "../store/store";

/** It ends when the process has. How it went is in the source's row. */
export function startSync(state: string): Promise<void> {
  const command = path.join(packageRoot(), "dist", "rinf.js");
  const child = spawn(process.execPath, [command, "sync", "--state", state], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  // In the portal, the console is its log.
  createInterface(child.stderr).on("line", (line) => console.warn(line));
  const endWithPortal = (): void => void child.kill();
  process.once("exit", endWithPortal);
  return new Promise((resolve) => child.once("error", resolve).once("exit", resolve)).then(() => {
    process.off("exit", endWithPortal);
  });
}

const LONGEST_PAUSE_MS = 60_000;

/** Asks each scheduled source whose last try, by any process, is older than the interval. One at a time. */
export function keepInSync(store: Store, intervalMs: number): void {
  const isDue = ({ scheduled, triedAt }: Source): boolean =>
    scheduled && (triedAt?.getTime() ?? 0) + intervalMs <= Date.now();
  async function round(): Promise<void> {
    for (const { state } of (await listSources(store)).filter(isDue)) await startSync(state);
  }
  function later(): void {
    setTimeout(() => void round().catch(console.error).finally(later), Math.min(intervalMs, LONGEST_PAUSE_MS)).unref();
  }
  later();
}
