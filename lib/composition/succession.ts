import { withCarriedOver } from "./carry-over";
import { DELETION } from "./codes";
import { isBefore, localDayOf } from "./local-time";
import type { CompositionMessage, JourneySection, TafIdentifier } from "./message";
import { PROFILES, type ReceiverProfile } from "./profiles";
import { isSamePlace, spanOf, type Span } from "./span";

export interface TrainKey {
  /** Without leading zeros. */
  readonly trainNumber: string;
  /** The day of operation, as an ISO date. */
  readonly day: string;
  /** TR/1234/--ABCD123456/00/2024/2024-01-25, where the message has a reference train. */
  readonly referenceTrainId?: string;
}

export const plainTrainNumber = (trainNumber: string): string => trainNumber.trim().replace(/^0+(?=.)/, "");

export const identifierText = ({ objectType, company, core, variant, timetableYear, startDate }: TafIdentifier): string =>
  [objectType, company, core, variant, timetableYear, ...(startDate ? [startDate] : [])].join("/");

/** The handover and the start date come first: they stay the same in a message about a section after midnight. */
export function trainKeyOf({ trainNumber, identifiers, handoverAt, sentAt, sections }: CompositionMessage): TrainKey {
  const reference = identifiers.find(({ objectType }) => objectType === "TR");
  const origin = sections[0]?.origin;
  const dayOf = (time: string): string => localDayOf(time, origin?.country);
  return {
    trainNumber: plainTrainNumber(trainNumber),
    day: handoverAt ? dayOf(handoverAt) : (reference?.startDate ?? dayOf(origin?.time ?? sentAt)),
    ...(reference && { referenceTrainId: identifierText(reference) }),
  };
}

export interface ArrivedMessage {
  /** The receiver's own id for it. */
  readonly id: string;
  readonly message: CompositionMessage;
}

export interface CurrentSection {
  readonly section: JourneySection;
  /** The `id` of the message that it comes from. */
  readonly messageId: string;
  /** The fields whose values are an earlier message's: train.brakingRatio, locomotives, wagons, units.0.locoType. */
  readonly carriedOver: readonly string[];
  /** Whether a newer message has taken over a part of it, so that one of its ends is that message's. */
  readonly shortened: boolean;
}

/** The sections of one message never displace each other. */
function placeOf(section: JourneySection, run: readonly CurrentSection[], id: string): Span {
  const same = run.findIndex(
    ({ messageId, section: { origin, destination } }) =>
      messageId !== id && isSamePlace(origin, section.origin) && isSamePlace(destination, section.destination),
  );
  if (same >= 0) return { from: same, to: same + 1 };
  const span = spanOf(section, run.map((current) => current.section));
  const covered = run.slice(Math.floor(span.from), Math.ceil(span.to));
  if (covered.every(({ messageId }) => messageId !== id)) return span;
  const behindOwn = run.findLastIndex(({ messageId }) => messageId === id) + 1;
  return { from: behindOwn, to: behindOwn };
}

/** What is left of the section in which a position lies. */
function remainder(run: readonly CurrentSection[], position: number, end: Partial<JourneySection>): CurrentSection[] {
  const cut = Number.isInteger(position) ? undefined : run[Math.floor(position)];
  return cut ? [{ ...cut, section: { ...cut.section, ...end }, shortened: true }] : [];
}

function withSection(
  run: readonly CurrentSection[],
  section: JourneySection,
  { id, message }: ArrivedMessage,
  profile: ReceiverProfile,
): CurrentSection[] {
  const { deletes, carriesOver } = PROFILES[profile];
  const { from, to } = placeOf(section, run, id);
  const [replaced] = run.slice(Math.floor(from), Math.ceil(to));
  const filled = carriesOver && replaced ? withCarriedOver(section, replaced.section) : { section, carriedOver: [] };
  const endsHere = message.transferAt && section.destination.time && !isBefore(section.destination.time, message.transferAt);
  return [
    ...run.slice(0, Math.floor(from)),
    ...remainder(run, from, { destination: section.origin }),
    ...(deletes && message.status === DELETION ? [] : [{ ...filled, messageId: id, shortened: false }]),
    ...(endsHere ? [] : remainder(run, to, { origin: section.destination })),
    ...run.slice(Math.ceil(to)),
  ];
}

/** The sections that hold now, in running order. Each message replaces the older ones on the stretches that it names. */
export function currentSections(messagesInOrderOfArrival: readonly ArrivedMessage[], profile: ReceiverProfile): CurrentSection[] {
  let run: CurrentSection[] = [];
  for (const arrived of messagesInOrderOfArrival)
    for (const section of arrived.message.sections) run = withSection(run, section, arrived, profile);
  return run;
}
