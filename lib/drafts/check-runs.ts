/** Checks run in processes of their own, so that the portal stays responsive and survives them. */
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import path from "node:path";
import { readDraft, updateDraft, type Draft, type DraftChanges, type Setback } from "../store/drafts";
import { packageRoot } from "../store/installation";
import type { Store, Transaction } from "../store/store";
import { isUnusable } from "./draft-access";

const LEASE_MS = 20_000;
const AT_ONCE = 2;

/** The exit status of a check that has lost its database: EX_TEMPFAIL of sysexits.h. */
export const TRY_AGAIN = 75;

export const leaseEnd = (): Date => new Date(Date.now() + LEASE_MS);

/** A new run takes the draft over from any earlier one. */
export const newRun = (): Pick<Draft, "status" | "checkRun" | "progress" | "leaseUntil"> => ({
  status: "checking",
  checkRun: randomUUID(),
  progress: 0,
  leaseUntil: leaseEnd(),
});

/** The draft, while this run is still the one that may write to it. */
export async function draftOfRun(
  store: Store,
  { id, checkRun }: Pick<Draft, "id" | "checkRun">,
  transaction?: Transaction,
): Promise<Draft | null> {
  const draft = await readDraft(store, id, transaction);
  return draft?.status === "checking" && draft.checkRun === checkRun ? draft : null;
}

/** A draft that has content stays open to further work. */
export async function endWithSetback(
  store: Store,
  run: Pick<Draft, "id" | "checkRun">,
  setback: Pick<Setback, "cause"> & Partial<Setback>,
): Promise<void> {
  await store.write(async (transaction) => {
    const draft = await draftOfRun(store, run, transaction);
    if (!draft) return;
    const result = { setback: { file: draft.upload?.name ?? null, findings: [], conflicts: [], ...setback } };
    const ended: DraftChanges = {
      status: isUnusable(draft) ? "refused" : "open",
      checkRun: null,
      checkedInventoryId: null,
      upload: null,
      result,
    };
    await updateDraft(transaction, draft.id, ended);
  });
}

const waiting = new Map<string, () => Promise<void>>();
let running = 0;

function runInProcess(store: Store, draft: Draft): Promise<void> {
  const script = path.join(packageRoot(), "dist", "draft-check.js");
  const child = spawn(process.execPath, [script, draft.id, draft.checkRun ?? ""], {
    // Not among the arguments, where other users of the machine could read a password.
    env: { ...process.env, RINF_STORE: store.location },
    stdio: ["ignore", "ignore", "inherit"],
  });
  const failed = new Promise<boolean>((resolve) => {
    child.once("error", () => resolve(true));
    // One that is stopped along with the portal or the database is taken up again after the restart.
    child.once("exit", (status, signal) =>
      resolve(status !== 0 && status !== TRY_AGAIN && signal !== "SIGINT" && signal !== "SIGTERM"),
    );
  });
  return failed.then((yes) => (yes ? endWithSetback(store, draft, { cause: "check-failed" }) : undefined));
}

function startWaiting(): void {
  for (const [id, run] of waiting) {
    if (running >= AT_ONCE) return;
    waiting.delete(id);
    running += 1;
    void run()
      .catch(console.error)
      .finally(() => {
        running -= 1;
        startWaiting();
      });
  }
}

export function startCheck(store: Store, draft: Draft): Draft {
  if (draft.status !== "checking") return draft;
  waiting.set(draft.id, () => runInProcess(store, draft));
  startWaiting();
  return draft;
}

/** A check whose lease has ended died with its process. Whoever looks at the draft starts it again. */
export async function resumeIfStalled(store: Store, draft: Draft): Promise<Draft> {
  const isStalled = ({ status, leaseUntil }: Draft): boolean =>
    status === "checking" && (leaseUntil === null || leaseUntil < new Date());
  if (!isStalled(draft) || waiting.has(draft.id)) return draft;
  const resumed = await store.write(async (transaction) => {
    const now = await draftOfRun(store, draft, transaction);
    return now && isStalled(now) ? updateDraft(transaction, draft.id, newRun()) : null;
  });
  return resumed ? startCheck(store, resumed) : draft;
}
