import { isRecord, joined } from "../../composition/fields";
import type { CompositionMessage, JourneySection, TafIdentifier } from "../../composition/message";
import { instantOf, timetableYearOf } from "./clock";
import { timetableOf, type MessageForm } from "./form";
import { sentLocoType } from "./loco-type";

/** What tells one message from another with the same content. */
export type Stamp = Pick<CompositionMessage, "messageId" | "sentAt">;

export const companyCodeIn = (text: string): string => {
  const code = text.trim().toUpperCase();
  return /^\d{1,3}$/.test(code) ? code.padStart(4, "0") : code;
};

/** As it is painted on the vehicle: 31 84 4950 001-2. */
const plainNumber = (text: string): string => text.replace(/[\s.-]/g, "");

function identifiersOf({ identifiers, referenceCore, company, day }: MessageForm): TafIdentifier[] {
  if (!referenceCore.trim()) return [...identifiers];
  const core = referenceCore.trim().toUpperCase().padStart(12, "-");
  return [{ objectType: "TR", company, core, variant: "00", timetableYear: timetableYearOf(day), startDate: day }];
}

const vehiclesOf = ({ locomotives, wagons, units }: JourneySection): Partial<JourneySection> => ({
  locomotives: locomotives.map((one) => ({
    ...one,
    number: plainNumber(one.number ?? "") || undefined,
    locoType: sentLocoType(one.locoType),
  })),
  wagons: wagons.map((one) => ({ ...one, number: plainNumber(one.number) })),
  units: units.map((one) => ({
    ...one,
    vehicleNumbers: one.vehicleNumbers.map(plainNumber).filter(Boolean),
    locoType: sentLocoType(one.locoType),
  })),
});

/** It may well have faults. The receiver finds them, as for any other message. */
export function messageOf(form: MessageForm, stamp: Stamp): CompositionMessage {
  const timetable = timetableOf(form);
  const recipient = companyCodeIn(form.recipient);
  const sections = form.sections.map(({ section }, index): JourneySection => {
    const clocks = timetable.sections[index];
    return {
      ...section,
      ...vehiclesOf(section),
      origin: { ...section.origin, time: clocks && instantOf(clocks.departure) },
      destination: { ...section.destination, time: clocks && instantOf(clocks.arrival) },
      responsibleRu: companyCodeIn(section.responsibleRu) || form.company,
      responsibleIm: companyCodeIn(section.responsibleIm) || recipient,
    };
  });
  return {
    kind: form.kind,
    version: "3.4.1.0",
    ...stamp,
    sender: form.company,
    recipient,
    status: form.changes ? "2" : "1",
    identifiers: identifiersOf(form),
    trainNumber: form.trainNumber.trim(),
    handoverAt: instantOf(timetable.handover) ?? sections[0]?.origin.time,
    transferAt: instantOf(timetable.transfer) ?? sections.at(-1)?.destination.time,
    sections,
  };
}

function unreadableIn(value: unknown, field = ""): string[] {
  if (!isRecord(value)) return Number.isNaN(value) ? [field] : [];
  return Object.entries(value).flatMap(([key, inner]) => unreadableIn(inner, joined(field, key)));
}

export interface FormFault {
  readonly field: string;
  readonly cause: "noDay" | "noDeparture" | "noPlace" | "notAFigure" | "noPlannedRatio";
}

/** What only the form can tell, or can tell better. A message without any time would be filed under the day it is sent. */
export function faultsOfForm(form: MessageForm): FormFault[] {
  const { day, handover, sections, plannedBrakingRatio: planned = 100 } = form;
  const where = (amiss: boolean, field: string, cause: FormFault["cause"]): FormFault[] =>
    amiss ? [{ field, cause }] : [];
  return [
    ...where(!day, "day", "noDay"),
    ...where(!(planned >= 1 && planned <= 999), "plannedBrakingRatio", "noPlannedRatio"),
    ...where(!handover.time && !sections[0]?.departure.time, "sections.0.origin.time", "noDeparture"),
    ...sections.flatMap(({ section }, index) => [
      ...where(!section.origin.primaryCode, `sections.${index}.origin`, "noPlace"),
      ...where(!section.destination.primaryCode, `sections.${index}.destination`, "noPlace"),
      ...unreadableIn(section, `sections.${index}`).map((field) => ({ field, cause: "notAFigure" as const })),
    ]),
  ];
}

/** The form's field for one of the message. Some of those are filled in from others. */
export function formFieldOf(field: string, { handover, transfer, sections }: MessageForm): string {
  const [, index] = /^sections\.(\d+)\.responsibleIm$/.exec(field) ?? [];
  if (index && !sections[Number(index)]?.section.responsibleIm) return "recipient";
  if (field === "handoverAt" && !handover.time) return "sections.0.origin.time";
  if (field === "transferAt" && !transfer.time) return `sections.${sections.length - 1}.destination.time`;
  return field;
}
