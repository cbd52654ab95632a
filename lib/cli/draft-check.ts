/** The process that the portal starts for the check of a draft. */
import { TRY_AGAIN } from "../drafts/check-runs";
import { runCheck } from "../drafts/run-check";
import { outageOf } from "../store/outage";
import { Store } from "../store/store";
import { giveWay } from "./priority";

giveWay();
const [id = "", checkRun = ""] = process.argv.slice(2);
const store = new Store(process.env.RINF_STORE ?? "");
try {
  await runCheck(store, { id, checkRun });
} catch (error) {
  if (outageOf(error)?.kind !== "connection-lost") throw error;
  process.exitCode = TRY_AGAIN;
} finally {
  await store.close();
}
