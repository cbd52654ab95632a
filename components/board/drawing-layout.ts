/** Where each vehicle stands in the drawing, in metres from the head. */
import type { JourneySection } from "@/lib/composition/message";
import { countsTrainsets, isLongerThanListed, lineupOf, type Car } from "@/lib/operations/trains/lineup";

export interface Placed {
  /** Null for the vehicles that the message counts, but does not describe. */
  readonly car: Car | null;
  /** Its place among the described vehicles, from 1. */
  readonly position: number;
  readonly count: number;
  readonly start: number;
  readonly metres: number;
}

/** For a vehicle whose length no message states. */
const USUAL_METRES = { locomotive: 19, trainset: 80, wagon: 18, coach: 26 };
const SHORTEST_METRES = 6;

const isAtTail = ({ role }: Car): boolean => role === "rear" || role === "banking" || role === "bankingUncoupled";

/** What the described vehicles leave of the train's length is shared among those without a length. */
export function layOut(section: JourneySection): Placed[] {
  const { cars, undescribed } = lineupOf(section);
  const parts: Omit<Placed, "start" | "metres">[] = cars.map((car, index) => ({ car, position: index + 1, count: 1 }));
  const tail = cars.findIndex(isAtTail);
  if (undescribed || cars.length === 0 || isLongerThanListed(section))
    parts.splice(tail < 0 ? parts.length : tail, 0, { car: null, position: 0, count: undescribed ?? 0 });

  const fixed = (car: Car | null): number | undefined =>
    car?.lengthMetres ?? (car?.kind === "locomotive" ? USUAL_METRES.locomotive : undefined);
  const usual = ({ car, count }: (typeof parts)[number]): number =>
    USUAL_METRES[car?.kind ?? (countsTrainsets(section) ? "trainset" : "wagon")] * Math.max(1, count);
  const sum = (figures: readonly number[]): number => figures.reduce((all, figure) => all + figure, 0);
  const left = (section.train.lengthMetres ?? NaN) - sum(cars.map((car) => fixed(car) ?? 0));
  const stretch = left > 0 ? left / sum(parts.filter(({ car }) => !fixed(car)).map(usual)) : 1;

  let end = 0;
  return parts.map((part) => {
    const metres = Math.max(SHORTEST_METRES, fixed(part.car) ?? usual(part) * stretch);
    end += metres;
    return { ...part, start: end - metres, metres };
  });
}
