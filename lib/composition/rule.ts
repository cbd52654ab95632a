import type { MessageDraft, SectionDraft } from "./draft";
import type { AtField } from "./fields";

export interface Circumstances {
  /** When the message arrives. */
  readonly now: Date;
  /** That of the timetable, which no message carries. */
  readonly plannedBrakingRatio?: number;
}

export type Rule<Cause> = (message: MessageDraft, circumstances: Circumstances) => AtField<Cause>[];

/** A rule for each section, whose fields count from the section. */
export const perSection =
  <Cause>(judge: (section: SectionDraft, circumstances: Circumstances) => AtField<Cause>[]): Rule<Cause> =>
  ({ sections }, circumstances) =>
    sections.flatMap((section, index) =>
      judge(section, circumstances).map((found) => ({ ...found, field: `sections.${index}.${found.field}` })),
    );
