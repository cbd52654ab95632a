/** What the editor holds. Its sections are those of a message, with "" for text and NaN for a figure that is amiss. */
import { FROM_HEAD, type MessageKind } from "../../composition/codes";
import type { JourneySection, TafIdentifier } from "../../composition/message";
import { NO_CLOCK, settled, type Clock } from "./clock";

export interface SectionForm {
  /** Stays the same when sections are added and removed around it. */
  readonly key: number;
  readonly section: JourneySection;
  readonly departure: Clock;
  readonly arrival: Clock;
}

export interface MessageForm {
  readonly kind: MessageKind;
  /** The id of the train, if the message reports a change to one. What identifies the train is then fixed. */
  readonly changes?: string;
  readonly trainNumber: string;
  readonly day: string;
  /** Whose train it is. */
  readonly company: string;
  readonly recipient: string;
  /** Without a time, these are the first departure and the last arrival. */
  readonly handover: Clock;
  readonly transfer: Clock;
  /** The core of a new train's reference train identifier. */
  readonly referenceCore: string;
  readonly identifiers: readonly TafIdentifier[];
  readonly plannedBrakingRatio?: number;
  readonly sections: readonly SectionForm[];
}

export const NO_PLACE = { country: "", primaryCode: "" } as const;

/** A point's name in the register, as a message can carry it. */
export const placeName = (name: string): string | undefined =>
  name
    .replace(/[\s\p{Cc}]+/gu, " ")
    .slice(0, 255)
    .trim() || undefined;

/** The traction is left open: whether it is electric bears on the verdict, so it is never assumed. */
function emptySection(kind: MessageKind): JourneySection {
  const bare = { origin: NO_PLACE, destination: NO_PLACE, responsibleRu: "", responsibleIm: "", wagons: [] };
  const train = { protectionSystems: [], radioSystems: [] };
  if (kind === "freight")
    return { ...bare, train: { ...train, trainType: "2" }, locomotives: [{ tractionMode: "11" }], units: [] };
  return {
    ...bare,
    train: { ...train, trainType: "1" },
    locomotives: [],
    units: [{ position: 1, vehicleNumbers: [], powered: true, tractionMode: "11" }],
    direction: FROM_HEAD,
  };
}

export const emptyForm = (company: string, day: string): MessageForm => ({
  kind: "freight",
  trainNumber: "",
  day,
  company,
  recipient: "",
  handover: NO_CLOCK,
  transfer: NO_CLOCK,
  referenceCore: "",
  identifiers: [],
  sections: [{ key: 0, section: emptySection("freight"), departure: NO_CLOCK, arrival: NO_CLOCK }],
});

/** The journey and the figures of the whole train stay. The two kinds of message have no vehicles in common. */
export function asKind(form: MessageForm, kind: MessageKind): MessageForm {
  const empty = emptySection(kind);
  const sections = form.sections.map((one) => {
    const { origin, destination, responsibleRu, responsibleIm } = one.section;
    const { exceptionalGauging, dangerousGoods, livestockOrPeople, pushPull, tilting, ...shared } = one.section.train;
    const train = { ...shared, trainType: empty.train.trainType };
    return { ...one, section: { ...empty, origin, destination, responsibleRu, responsibleIm, train } };
  });
  return { ...form, kind, sections };
}

export interface Timetable {
  readonly handover: Clock;
  readonly sections: readonly Pick<SectionForm, "departure" | "arrival">[];
  readonly transfer: Clock;
}

/** Every clock of the form with its date and offset. */
export function timetableOf({ day, handover, transfer, sections }: MessageForm): Timetable {
  let previous: Clock = { ...NO_CLOCK, date: day };
  function next(clock: Clock, country = ""): Clock {
    const result = settled(clock, country, previous);
    if (result.time) previous = result;
    return result;
  }
  return {
    handover: next(handover, sections[0]?.section.origin.country),
    sections: sections.map(({ section, departure, arrival }) => ({
      departure: next(departure, section.origin.country),
      arrival: next(arrival, section.destination.country),
    })),
    transfer: next(transfer, sections.at(-1)?.section.destination.country),
  };
}
