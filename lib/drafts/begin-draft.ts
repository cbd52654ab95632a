import { randomUUID } from "node:crypto";
import { mayEdit, type Actor } from "../access/permissions";
import { isKnownState } from "../network/states";
import type { IsoDate } from "../network/validity";
import { policyFor } from "../releases/check-delivery";
import { insertDraft, updateDraft, type Draft } from "../store/drafts";
import { readReleaseCheck } from "../store/release-check";
import { listReleases } from "../store/releases";
import { readStateSettings } from "../store/state-settings";
import type { Store } from "../store/store";
import { newRun, startCheck } from "./check-runs";
import { draftFor, lastEditionOf, replacedRelease, requireEditable, scopeOfDataset } from "./draft-access";
import { auditDraft } from "./draft-audit";
import { DraftRefusal } from "./draft-refusal";
import { receiveUpload, type IncomingFile } from "./uploads";

export interface Beginning {
  readonly dataset: string;
  /** The whole dataset as a file. Without one, the draft starts from a release, or from nothing. */
  readonly file?: IncomingFile;
  /** An earlier release to start from. Going back is a new release. */
  readonly edition?: number;
  readonly effectiveFrom?: IsoDate;
}

export async function beginDraft(
  store: Store,
  actor: Actor,
  { dataset, file, edition, effectiveFrom }: Beginning,
): Promise<Draft> {
  const releases = await listReleases(store);
  const place = { dataset, baseEdition: lastEditionOf(releases, dataset), effectiveFrom: effectiveFrom ?? null };
  const current = replacedRelease(releases, place);
  const { state } = scopeOfDataset(releases, dataset);
  if (!mayEdit(actor, { dataset, state })) throw new DraftRefusal("not-allowed", { dataset });
  if (!current && !isKnownState(state)) throw new DraftRefusal("unknown-state");
  const base =
    edition === undefined
      ? current
      : releases.find((release) => release.dataset === dataset && release.edition === edition);
  if (edition !== undefined && !base) throw new DraftRefusal("unknown-release", { dataset });

  const defaults = current ? (await readReleaseCheck(store, current.edition)).policy : {};
  const { alsoRequired } = await readStateSettings(store, state);
  const draft: Draft = {
    ...place,
    id: randomUUID(),
    state,
    status: "open",
    baseInventoryId: file ? null : (base?.inventoryId ?? null),
    source: file?.name ?? null,
    version: base?.version ?? "1",
    policy: policyFor(state, { policy: { ...defaults, alsoRequired } }),
    revision: 0,
    upload: file ? { as: "base", name: file.name, by: actor.email, seenRevision: 0 } : null,
    checkRun: null,
    progress: 0,
    leaseUntil: null,
    checkedInventoryId: null,
    result: {},
    comment: null,
    publishedEdition: null,
    createdBy: actor.email,
    createdAt: new Date(),
    updatedAt: new Date(),
  };
  const insert = (begun: Draft, keep?: () => Promise<void>): Promise<Draft> =>
    store.write(async (transaction) => {
      await insertDraft(transaction, begun);
      await auditDraft(transaction, actor.email, begun, "draft-created", { source: begun.source });
      await keep?.();
      return begun;
    });
  if (!file) return insert(draft);
  return startCheck(
    store,
    await receiveUpload(store, draft.id, file, (keep) => insert({ ...draft, ...newRun() }, keep)),
  );
}

/** Whatever the file says differently from the draft becomes one edit, under the rules of any other. */
export async function uploadIntoDraft(
  store: Store,
  actor: Actor,
  id: string,
  file: IncomingFile,
  seenRevision: number,
): Promise<Draft> {
  requireEditable(await draftFor(store, actor, id, mayEdit));
  const accepted = await receiveUpload(store, id, file, (keep) =>
    store.write(async (transaction) => {
      const draft = await draftFor(store, actor, id, mayEdit, transaction);
      requireEditable(draft);
      await auditDraft(transaction, actor.email, draft, "draft-uploaded", { source: file.name });
      await keep();
      return updateDraft(transaction, id, {
        ...newRun(),
        upload: { as: "edits", name: file.name, by: actor.email, seenRevision },
      });
    }),
  );
  return startCheck(store, accepted);
}

/** Checks the whole draft against the state's settings as they are now. */
export async function checkDraft(store: Store, actor: Actor, id: string): Promise<Draft> {
  const checking = await store.write(async (transaction) => {
    const draft = await draftFor(store, actor, id, mayEdit, transaction);
    requireEditable(draft);
    const { alsoRequired } = await readStateSettings(store, draft.state, transaction);
    return updateDraft(transaction, id, {
      ...newRun(),
      policy: policyFor(draft.state, { policy: { ...draft.policy, alsoRequired } }),
    });
  });
  return startCheck(store, checking);
}
