/** Forms that start from a train that has been reported. */
import type { JourneySection, SectionEnd } from "../../composition/message";
import type { Network } from "../../snapshot/network";
import type { ReportedTrain } from "../messages/reported-train";
import { nameInRegister } from "../trains/locations";
import { clockOf, NO_CLOCK, type Clock } from "./clock";
import { emptyForm, placeName, type MessageForm, type SectionForm } from "./form";
import { fromHead } from "./vehicle-edits";

const sectionFormOf = (section: JourneySection, key: number, { company, recipient }: ReportedTrain): SectionForm => ({
  key,
  section: {
    ...fromHead(section),
    responsibleRu: section.responsibleRu === company ? "" : section.responsibleRu,
    responsibleIm: section.responsibleIm === recipient ? "" : section.responsibleIm,
  },
  departure: clockOf(section.origin.time, section.origin.country),
  arrival: clockOf(section.destination.time, section.destination.country),
});

/** The train as it stands now. One that was withdrawn starts from its last message. */
export function formToChange(train: ReportedTrain): MessageForm {
  const messages = train.messages.map(({ message }) => message);
  const current = train.sections.map(({ section }) => section);
  const sections = current.length > 0 ? current : (messages.at(-1)?.sections ?? []);
  const [origin, destination] = [sections[0]?.origin, sections.at(-1)?.destination];
  const handoverAt = messages.findLast((message) => message.handoverAt)?.handoverAt ?? origin?.time;
  const handover = clockOf(handoverAt, origin?.country ?? "");
  const transferAt = messages.findLast((message) => message.transferAt)?.transferAt ?? destination?.time;
  return {
    ...emptyForm(train.company, train.day),
    kind: messages.at(-1)?.kind ?? "freight",
    changes: train.id,
    trainNumber: train.trainNumber,
    recipient: train.recipient,
    // The handover tells the day of operation, which must stay when a delay moves the departure past midnight.
    handover: { ...handover, date: train.day },
    transfer: clockOf(transferAt, destination?.country ?? ""),
    identifiers: messages.findLast(({ identifiers }) => identifiers.length > 0)?.identifiers ?? [],
    plannedBrakingRatio: train.plannedBrakingRatio ?? undefined,
    sections: sections.map((section, key) => sectionFormOf(section, key, train)),
  };
}

const onAnyDay = ({ time }: Clock): Clock => ({ ...NO_CLOCK, time });

/** A new train like an earlier one: the same journey at the same hours. */
export function formToCopy(train: ReportedTrain, day: string): MessageForm {
  const form = formToChange(train);
  return {
    ...form,
    changes: undefined,
    day,
    handover: NO_CLOCK,
    transfer: NO_CLOCK,
    identifiers: [],
    sections: form.sections.map((one) => ({
      ...one,
      departure: onAnyDay(one.departure),
      arrival: onAnyDay(one.arrival),
    })),
  };
}

/** Most senders give codes alone, and a dispatcher reads names. */
export function withPlaceNames(form: MessageForm, network: Network): MessageForm {
  function named(end: SectionEnd): SectionEnd {
    const name = nameInRegister(network, end);
    return name === undefined ? end : { ...end, name: end.name ?? placeName(name) };
  }
  const sections = form.sections.map(({ section, ...rest }) => ({
    ...rest,
    section: { ...section, origin: named(section.origin), destination: named(section.destination) },
  }));
  return { ...form, sections };
}
