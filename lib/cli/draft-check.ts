/** The process that the portal starts for the check of a draft. */
import { runCheck } from "../drafts/run-check";
import { Store } from "../store/store";

const [file = "", id = "", checkRun = ""] = process.argv.slice(2);
const store = new Store(file);
await runCheck(store, { id, checkRun }).finally(() => store.close());
