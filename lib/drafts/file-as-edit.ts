import { saysTheSame } from "../comparison/compare";
import { contentOf } from "../network/content";
import type { Edit } from "../network/draft";
import type { MacroElement } from "../network/elements";
import type { Delivery } from "../releases/check-delivery";
import { updateDraft, type Draft, type Setback, type Upload } from "../store/drafts";
import type { Store } from "../store/store";
import { severityOf, type Finding } from "../validation/findings";
import { draftOfRun } from "./check-runs";
import { draftContent, keysOf, versionsOf } from "./draft-content";
import { MOST_SHOWN, storeEdit, vetEdit } from "./edit-draft";

/** Thrown within a check, which then ends with it. */
export class SetbackMet extends Error {
  constructor(readonly setback: Pick<Setback, "cause"> & Partial<Setback>) {
    super(setback.cause);
  }
}

/** A draft takes one file that describes one state, its own. */
export function requireOwnPart(draft: Draft, states: readonly string[], elements: number): void {
  if (states.length > 1) throw new SetbackMet({ cause: "several-parts" });
  if (elements === 0) throw new SetbackMet({ cause: "empty" });
  if (states[0] !== draft.state) throw new SetbackMet({ cause: "other-state" });
}

/** Lays a file of the whole dataset over the draft. Null if another run has taken the draft over. */
export async function applyFileAsEdit(
  store: Store,
  draft: Draft,
  upload: Upload,
  delivery: Delivery,
): Promise<Draft | null> {
  const [states, elements, errors]: [string[], MacroElement[], Finding[]] = [[], [], []];
  for await (const batch of delivery) {
    for (const item of batch) {
      if (item.type === "part") states.push(item.part.state);
      else if (item.type === "element") elements.push(item.element);
      else if (severityOf(item.finding.rule) === "error" && errors.length < MOST_SHOWN.findings)
        errors.push(item.finding);
    }
  }
  if (errors.length > 0) throw new SetbackMet({ cause: "unreadable", findings: errors });
  requireOwnPart(draft, states, elements.length);

  const [content, file] = [await draftContent(store, draft), contentOf(draft.dataset, elements)];
  const changed = keysOf(content, file).filter((key) => !saysTheSame(versionsOf(content, key), versionsOf(file, key)));
  const edit: Edit = {
    summary: { action: "file", subject: upload.name, count: changed.length },
    changes: new Map(changed.map((key) => [key, versionsOf(file, key)])),
  };
  // A file does not say when it was downloaded, so it may be older than any edit of the draft.
  await vetEdit(draft, content, edit, ({ revision }) => revision > upload.seenRevision);

  return store.write(async (transaction) => {
    const now = await draftOfRun(store, draft, transaction);
    if (!now) return null;
    return changed.length > 0
      ? storeEdit(transaction, now, upload.by, edit, { upload: null })
      : updateDraft(transaction, now.id, { upload: null });
  });
}
