import { isSamePlace, type JourneySection } from "../../composition/message";
import { reversed } from "../../composition/reversal";
import { NO_CLOCK } from "./clock";
import { NO_PLACE, type MessageForm, type SectionForm } from "./form";
import { fromHead } from "./vehicle-edits";

export const withSection = (form: MessageForm, index: number, section: SectionForm): MessageForm => ({
  ...form,
  sections: form.sections.with(index, section),
});

/** The same train goes on from where section `index` ends, to where the one after it starts. */
export function withNextSection(form: MessageForm, index: number, { reverses }: { reverses: boolean }): MessageForm {
  const [last, following] = form.sections.slice(index);
  if (!last) return form;
  const { destination: origin } = last.section;
  const leavesGap = following && !isSamePlace(following.section.origin, origin);
  const train = reverses ? fromHead(reversed(last.section)) : last.section;
  const next: SectionForm = {
    key: Math.max(...form.sections.map(({ key }) => key)) + 1,
    section: { ...train, origin, destination: leavesGap ? following.section.origin : NO_PLACE },
    departure: NO_CLOCK,
    arrival: NO_CLOCK,
  };
  const transfer = following ? form.transfer : NO_CLOCK;
  return { ...form, transfer, sections: form.sections.toSpliced(index + 1, 0, next) };
}

export const withoutSection = (form: MessageForm, index: number): MessageForm => ({
  ...form,
  sections: form.sections.toSpliced(index, 1),
});

const upTo = (most: number, figure?: number): number | undefined => (figure && figure <= most ? figure : undefined);

/** Without the figures that no train has, so that a slip of the finger cannot make the drawing endless. */
export function drawable(section: JourneySection): JourneySection {
  const sound = <Vehicle extends { lengthOverBuffersCm?: number }>(vehicle: Vehicle): Vehicle => ({
    ...vehicle,
    lengthOverBuffersCm: upTo(50_000, vehicle.lengthOverBuffersCm),
  });
  const { lengthMetres, numberOfVehicles } = section.train;
  return {
    ...section,
    train: { ...section.train, lengthMetres: upTo(9999, lengthMetres), numberOfVehicles: upTo(999, numberOfVehicles) },
    numberOfUnits: upTo(999, section.numberOfUnits),
    locomotives: section.locomotives.map((one) => ({ ...one, afterWagon: upTo(99, one.afterWagon) })),
    wagons: section.wagons.map(sound),
    units: section.units.map(sound),
  };
}
