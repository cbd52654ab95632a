import { z } from "zod";
import { mayEdit, type Actor } from "../../access/permissions";
import { ELEMENT_KINDS } from "../../catalogue/element-kinds";
import { draftFor, requireEditable, requireSeen, requireStatus } from "../../drafts/draft-access";
import { editDraft } from "../../drafts/edit-draft";
import { MENDED_RULES, mendEdit } from "../../drafts/mends";
import { findingTitle } from "../../language/finding-words";
import { listFindings } from "../../store/draft-findings";
import type { Draft } from "../../store/drafts";
import type { Store } from "../../store/store";

/** All findings of a cause, or with `path` and `value` one of them. */
export const mendSchema = z.strictObject({
  revision: z.int().nonnegative(),
  rule: z.enum(MENDED_RULES),
  kind: z.enum(ELEMENT_KINDS).optional(),
  parameter: z.string().optional(),
  inherited: z.boolean().optional(),
  path: z.array(z.string()).optional(),
  value: z.string().optional(),
});

/** Mends what the check of that revision found, as one edit. */
export async function mendDraft(
  store: Store,
  actor: Actor,
  id: string,
  { revision, path, value, ...cause }: z.output<typeof mendSchema>,
): Promise<Draft> {
  const draft = await draftFor(store, actor, id, mayEdit);
  requireEditable(draft);
  requireSeen(draft, revision);
  requireStatus(draft, "ready", "refused");
  const findings = (await listFindings(store, id, cause, { limit: 2 ** 31 - 1 }))
    .map(({ finding }) => finding)
    .filter((finding) => !path || JSON.stringify(finding.element?.path) === JSON.stringify(path))
    .filter((finding) => value === undefined || finding.value === value);
  return editDraft(store, actor, id, revision, (content) =>
    mendEdit(draft.dataset, content, findings, findingTitle(cause.rule)),
  );
}
