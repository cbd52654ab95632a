/** The process that the portal starts for the check of a draft. */
import { runCheck } from "../drafts/run-check";
import { Store } from "../store/store";

const [id = "", checkRun = ""] = process.argv.slice(2);
const store = new Store(process.env.RINF_STORE ?? "");
await runCheck(store, { id, checkRun }).finally(() => store.close());
