/** What the process of a check does. */
import { setImmediate } from "node:timers/promises";
import { ReadingStopped, type Delivered } from "../formats/delivery";
import { readFile } from "../formats/read-file";
import { elementsOf, type Content } from "../network/content";
import { isoDate } from "../network/validity";
import { checkDelivery, type Delivery } from "../releases/check-delivery";
import { stageDelivery } from "../releases/stage-delivery";
import { stagingIn } from "../releases/staging";
import { replaceFindings, type DraftFinding } from "../store/draft-findings";
import { readDraft, updateDraft, type Draft, type DraftCheck } from "../store/drafts";
import { listReleases } from "../store/releases";
import type { Store } from "../store/store";
import { severityOf, type Finding } from "../validation/findings";
import { READING_RULES } from "../validation/reading-rules";
import { draftOfRun, endWithSetback, leaseEnd } from "./check-runs";
import { replacedRelease } from "./draft-access";
import { draftContent, inventoryContent } from "./draft-content";
import { DraftRefusal } from "./draft-refusal";
import { MOST_SHOWN } from "./edit-draft";
import { applyFileAsEdit, requireOwnPart, SetbackMet } from "./file-as-edit";
import { removalOf } from "./removal";
import { removeUpload, uploadPath } from "./uploads";

const HEARTBEAT_MS = 700;
const ELEMENTS_PER_BATCH = 200;
/** Each of new and inherited. The counts go on beyond it. */
const MOST_FINDINGS_LISTED = 200_000;

type Progress = (fraction: number) => void;

async function* deliveryOf(
  { state, version, source }: Draft,
  content: Content,
  onProgress?: Progress,
): AsyncGenerator<Delivered[]> {
  const part = { source: source ?? "", state, version };
  const elements = [...elementsOf(content)];
  yield [{ type: "part", part }];
  for (let start = 0; start < elements.length; start += ELEMENTS_PER_BATCH) {
    yield elements.slice(start, start + ELEMENTS_PER_BATCH).map((element) => ({ type: "element", part, element }));
    onProgress?.(start / elements.length);
    await setImmediate();
  }
}

/** A finding is the same wherever it stands in a file. */
const identityOf = ({ rule, element, parameter, value }: Finding): string =>
  JSON.stringify([rule, element, parameter, value]);

async function findingsOfRelease(draft: Draft, content: Content): Promise<Set<string>> {
  const known = new Set<string>();
  await checkDelivery(deliveryOf(draft, content), {
    policy: draft.policy,
    onFinding: (finding) => finding.rule !== "beyond-xml" && known.add(identityOf(finding)),
  });
  return known;
}

async function checkWhole(store: Store, draft: Draft, delivery: Delivery): Promise<void> {
  const replaced = replacedRelease(await listReleases(store), draft);
  const current = await inventoryContent(store, draft.dataset, replaced?.inventoryId);
  const known = replaced ? await findingsOfRelease(draft, current) : new Set<string>();
  const findings: DraftFinding[] = [];
  const totals = { newFindings: 0, inheritedFindings: 0 };
  function onFinding(finding: Finding): void {
    if (finding.rule === "beyond-xml") return;
    const inherited = known.has(identityOf(finding));
    const count = ++totals[inherited ? "inheritedFindings" : "newFindings"];
    if (count <= MOST_FINDINGS_LISTED || severityOf(finding.rule) === "error") findings.push({ finding, inherited });
  }

  const staging = stagingIn(store);
  try {
    const parts = await stageDelivery(staging, draft.source ?? draft.dataset, delivery, {
      policy: draft.policy,
      onFinding,
    });
    const lost = findings
      .map(({ finding }) => finding)
      .filter(({ rule }) => rule in READING_RULES && severityOf(rule) === "error");
    if (lost.length > 0) throw new SetbackMet({ cause: "unreadable", findings: lost.slice(0, MOST_SHOWN.findings) });
    const [staged] = parts;
    requireOwnPart(
      draft,
      parts.map(({ part }) => part.state),
      staged ? staged.counts.points + staged.counts.sections : 0,
    );
    if (!staged) return;

    const { number, hash, counts, report, acceptable, part, defaultDataset } = staged;
    const inventoryId = await staging.keep(number, (_, id) => Promise.resolve(id));
    const removal = removalOf(current, await inventoryContent(store, draft.dataset, inventoryId), isoDate(new Date()));
    const check: DraftCheck = {
      hash,
      counts,
      report,
      ...totals,
      unchanged: hash === replaced?.hash,
      removal,
      defaultDataset,
    };
    await staging.keep(number, async (transaction) => {
      if (!(await draftOfRun(store, draft, transaction))) return;
      await replaceFindings(transaction, draft.id, findings);
      const base = draft.upload ? { baseInventoryId: inventoryId, version: part.version } : {};
      await updateDraft(transaction, draft.id, {
        ...base,
        status: acceptable ? "ready" : "refused",
        checkRun: null,
        upload: null,
        checkedInventoryId: inventoryId,
        result: { check },
      });
    });
  } finally {
    await staging.end();
  }
}

async function check(store: Store, draft: Draft, onProgress: Progress): Promise<void> {
  const file = (share: number): Delivery =>
    readFile(uploadPath(store, draft.id), {
      name: draft.upload?.name,
      onProgress: (fraction) => onProgress(fraction * share),
    });
  if (draft.upload?.as === "base") return checkWhole(store, draft, file(1));
  const done = draft.upload ? 0.5 : 0;
  const edited = draft.upload ? await applyFileAsEdit(store, draft, draft.upload, file(done)) : draft;
  if (edited)
    await checkWhole(
      store,
      edited,
      deliveryOf(edited, await draftContent(store, edited), (fraction) => onProgress(done + fraction * (1 - done))),
    );
}

function setbackOf(error: unknown): SetbackMet["setback"] {
  if (error instanceof SetbackMet) return error.setback;
  if (error instanceof ReadingStopped) return { cause: "unreadable", findings: [error.finding] };
  if (error instanceof DraftRefusal && (error.cause === "conflict" || error.cause === "introduces-faults"))
    return { cause: error.cause, ...error.details };
  throw error;
}

export async function runCheck(store: Store, run: Pick<Draft, "id" | "checkRun">): Promise<void> {
  const draft = await draftOfRun(store, run);
  if (!draft) return;
  let progress = 0;
  const beat = (): Promise<void> =>
    store.write(async (transaction) => {
      if (await draftOfRun(store, run, transaction))
        await updateDraft(transaction, run.id, { progress, leaseUntil: leaseEnd() });
    });
  const heartbeat = setInterval(() => void beat().catch(console.error), HEARTBEAT_MS);
  try {
    await check(store, draft, (fraction) => (progress = fraction));
  } catch (error) {
    await endWithSetback(store, run, setbackOf(error));
  } finally {
    clearInterval(heartbeat);
  }
  // Under the lock, so that it cannot be the next upload that is removed.
  await store.write(async (transaction) => {
    if (!(await readDraft(store, run.id, transaction))?.upload) await removeUpload(store, run.id);
  });
}
