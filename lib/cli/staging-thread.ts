import { MessageChannel, Worker } from "node:worker_threads";
import { wrap, type Endpoint } from "comlink";
import type { Staging } from "../releases/staging";
import { tuneForImport } from "./engine";
import { giveWay } from "./priority";
import { WrongCall } from "./terminal";

/** SQLite blocks the thread that calls it. On another, it writes one batch while the next is read and checked. */
export function startStagingThread(): { staging: Staging; stop: () => Promise<number> } {
  tuneForImport();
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
