/** The other end of staging-thread.ts. */
import { workerData } from "node:worker_threads";
import { expose } from "comlink";
import { stagingIn, type Staging } from "../releases/staging";
import { registerLocation } from "../store/data-folder";
import { Store } from "../store/store";

let staging: Staging | undefined;

/** An error loses its class between threads, so it is put into words here. */
async function explained<T>(work: (own: Staging) => Promise<T>): Promise<T> {
  try {
    return await work((staging ??= stagingIn(new Store(registerLocation()))));
  } catch (error) {
    const { causeOf } = await import("./failures");
    throw new Error(causeOf(error), { cause: error });
  }
}

const exposed: Staging = {
  begin: (source) => explained((own) => own.begin(source)),
  stage: (part, batch) => explained((own) => own.stage(part, batch)),
  publish: (candidates, terms) => explained((own) => own.publish(candidates, terms)),
  end: () => explained((own) => own.end()),
};

expose(exposed, workerData as MessagePort);
