import { draftContent } from "../../drafts/draft-content";
import type { Workplace } from "../../editing/commands";
import { isoDate } from "../../network/validity";
import { readStateSettings } from "../../store/state-settings";
import type { ObligationPolicy } from "../../validation/obligations";
import { isEditable, type VisibleDraft } from "../drafts/visible-draft";

/** What every form needs to know of its draft. */
export interface Editing {
  readonly draftId: string;
  /** Read before the content, so that it never claims to have seen more than it has. */
  readonly revision: number;
  readonly miles: boolean;
}

export interface Desk extends Workplace {
  readonly editing: Editing;
  readonly state: string;
  readonly policy: ObligationPolicy;
}

/** Null where this actor cannot edit the draft now. */
export async function deskOf({ register: { store }, draft, view }: VisibleDraft): Promise<Desk | null> {
  if (!isEditable(view) || (draft.status === "checking" && draft.upload)) return null;
  const { id, revision, dataset, state, policy } = draft;
  const [content, { miles }] = await Promise.all([draftContent(store, draft), readStateSettings(store, state)]);
  return { content, dataset, state, policy, today: isoDate(new Date()), editing: { draftId: id, revision, miles } };
}
