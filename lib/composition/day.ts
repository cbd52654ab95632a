import type { MessageDraft } from "./draft";
import { localDayOf } from "./local-time";

/** The handover and the start date come first: they stay the same in a message about a section after midnight. */
export function statedDayOf({ identifiers, handoverAt, transferAt, sections }: MessageDraft): string | undefined {
  const dayOf = (time?: string): string | undefined => time && localDayOf(time, sections[0]?.origin.country);
  const firstTime = sections.flatMap(({ origin, destination }) => [origin.time, destination.time]).find(Boolean);
  const startDate = identifiers.find(({ objectType }) => objectType === "TR")?.startDate;
  return dayOf(handoverAt) ?? startDate ?? dayOf(firstTime ?? transferAt);
}
