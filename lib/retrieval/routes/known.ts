/** An id that a release has is no mistake in a question, even on a date on which it is not in force. */
import type { Snapshot } from "../../snapshot/register";

export const knowsPoint = ({ releases }: Snapshot, id: string): boolean =>
  releases.some(({ points }) => points.has(id));

export const knowsSection = ({ releases }: Snapshot, id: string): boolean =>
  releases.some(({ sections }) => sections.has(id));
