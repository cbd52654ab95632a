import { setFlagsFromString } from "node:v8";
import { MessageChannel, Worker } from "node:worker_threads";
import { wrap, type Endpoint } from "comlink";
import type { Staging } from "../releases/staging";
import { giveWay } from "./priority";
import { WrongCall } from "./terminal";

/** SQLite blocks the thread that calls it. On another, it writes one batch while the next is read and checked. */
export function startStagingThread(): { staging: Staging; stop: () => Promise<number> } {
  // Prisma's query compiler runs a dozen times. Optimising it would take longer than that, and 70 MB.
  setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up");
  // An import is over in seconds, and deep inlining takes the compiler longer than it saves.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
  // Growing the young heap in small steps would take many more collections.
  setFlagsFromString("--semi-space-growth-factor=16");
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(new URL("./staging-worker.js", import.meta.url), {
    workerData: port2,
    transferList: [port2],
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  giveWay();
  // Node's ports have the browser's interface, under types of their own.
  const remote = wrap<Staging>(port1 as unknown as Endpoint);
  const explained = <T>(call: Promise<T>): Promise<T> =>
    call.catch((error: unknown) => {
      throw error instanceof Error ? new WrongCall(error.message) : error;
    });
  return {
    staging: {
      begin: (source) => explained(remote.begin(source)),
      stage: (part, batch) => explained(remote.stage(part, batch)),
      publish: (candidates, terms) => explained(remote.publish(candidates, terms)),
      end: () => explained(remote.end()),
    },
    stop: () => worker.terminate(),
  };
}
