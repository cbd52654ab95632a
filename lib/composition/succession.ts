import { sharedBy, withCarriedOver } from "./carry-over";
import { DELETION } from "./codes";
import { statedDayOf } from "./day";
import { isBefore, localDayOf } from "./local-time";
import type { CompositionMessage, JourneySection, TafIdentifier } from "./message";
import { PROFILES, type ReceiverProfile } from "./profiles";
import { coveredBy, spanOf, spanOfAll, unbroken, type Span } from "./span";

export interface TrainKey {
  /** Without leading zeros. */
  readonly trainNumber: string;
  /** The day of operation, as an ISO date. */
  readonly day: string;
}

export const plainTrainNumber = (trainNumber: string): string => trainNumber.trim().replace(/^0+(?=.)/, "");

/** Such as TR/1234/--ABCD123456/00/2024/2024-01-25. */
export const identifierText = ({
  objectType,
  company,
  core,
  variant,
  timetableYear,
  startDate,
}: TafIdentifier): string =>
  [objectType, company, core, variant, timetableYear, ...(startDate ? [startDate] : [])].join("/");

export function trainKeyOf(message: CompositionMessage): TrainKey {
  const { trainNumber, sentAt, sections } = message;
  return {
    trainNumber: plainTrainNumber(trainNumber),
    day: statedDayOf(message) ?? localDayOf(sentAt, sections[0]?.origin.country),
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

const sectionsOf = (run: readonly CurrentSection[]): JourneySection[] => run.map(({ section }) => section);

/** The sections of one message never displace each other. */
function placeOf(stretch: readonly JourneySection[], run: readonly CurrentSection[], id: string): Span {
  const span = spanOfAll(stretch, sectionsOf(run));
  if (coveredBy(span, run).every(({ messageId }) => messageId !== id)) return span;
  const behindOwn = run.findLastIndex(({ messageId }) => messageId === id) + 1;
  return { from: behindOwn, to: behindOwn };
}

/** What is left of the section in which a position lies. */
function remainder(run: readonly CurrentSection[], position: number, end: Partial<JourneySection>): CurrentSection[] {
  const cut = Number.isInteger(position) ? undefined : run[Math.floor(position)];
  return cut ? [{ ...cut, section: { ...cut.section, ...end }, shortened: true }] : [];
}

/** From the section that it replaces. One that continues the run has no last values: the train changes there. */
function filledFrom(
  replaced: readonly JourneySection[],
  section: JourneySection,
): Pick<CurrentSection, "section" | "carriedOver"> {
  const span = spanOf(section, replaced);
  const earlier = span && sharedBy(coveredBy(span, replaced));
  return earlier ? withCarriedOver(section, earlier) : { section, carriedOver: [] };
}

function withStretch(
  run: readonly CurrentSection[],
  stretch: readonly JourneySection[],
  { id, message }: ArrivedMessage,
  profile: ReceiverProfile,
): CurrentSection[] {
  const { deletes, carriesOver } = PROFILES[profile];
  const span = placeOf(stretch, run, id);
  const replaced = carriesOver ? sectionsOf(coveredBy(span, run)) : [];
  const added = stretch.map((section) => ({ ...filledFrom(replaced, section), messageId: id, shortened: false }));
  const [origin, destination] = [stretch[0]?.origin, stretch.at(-1)?.destination];
  const endsHere = message.transferAt && destination?.time && !isBefore(destination.time, message.transferAt);
  return [
    ...run.slice(0, Math.floor(span.from)),
    ...remainder(run, span.from, { destination: origin }),
    ...(deletes && message.status === DELETION ? [] : added),
    ...(endsHere ? [] : remainder(run, span.to, { origin: destination })),
    ...run.slice(Math.ceil(span.to)),
  ];
}

/** The sections that hold now, in running order. Each message replaces the older ones on the stretches that it names. */
export function currentSections(
  messagesInOrderOfArrival: readonly ArrivedMessage[],
  profile: ReceiverProfile,
): CurrentSection[] {
  let run: CurrentSection[] = [];
  for (const arrived of messagesInOrderOfArrival)
    for (const stretch of unbroken(arrived.message.sections)) run = withStretch(run, stretch, arrived, profile);
  return run;
}
