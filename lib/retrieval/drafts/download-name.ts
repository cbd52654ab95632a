/** A download's name notes the draft's revision, so that the note travels with the file. */
import type { DraftView } from "../../drafts/draft-view";

type Named = Pick<DraftView, "id" | "dataset" | "revision">;

const mark = (id: string): string => `draft-${id.slice(0, 8)}-r`;

export const downloadName = ({ id, dataset, revision }: Named): string => `${dataset}-${mark(id)}${revision}`;

/**
 * The last revision that a file takes account of: that of its download, or of its own earlier uploads if
 * they followed straight on. A renamed file counts as older than every edit, so it overwrites none unasked.
 */
export function revisionSeenBy(
  fileName: string,
  { id, edits }: Pick<DraftView, "id" | "edits">,
  sender: string,
): number {
  let seen = Number.parseInt(fileName.split(mark(id))[1] ?? "", 10) || 0;
  for (const { revision, summary, madeBy } of edits.toReversed()) {
    if (revision <= seen) continue;
    if (summary.action !== "file" || summary.subject !== fileName || madeBy !== sender) break;
    seen = revision;
  }
  return seen;
}
