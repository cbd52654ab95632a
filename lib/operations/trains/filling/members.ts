/** The train's vehicles, each with the company's type for it. One without a type has no values at all. */
import type { QuestionKind } from "../confirmations";
import type { JourneySection } from "../../../composition/message";
import type { Vehicle } from "../../../compatibility/vehicles/vehicle";
import type { Inquiry } from "../inquiry";
import { countsTrainsets, isLongerThanListed, lineupOf, type Car, type Lineup } from "../lineup";
import { linkKeysOf, type CompanyTypes, type FleetType } from "../type-links";
import { statedBy, type Member } from "./draft";

/** The answer that the message describes every vehicle. */
export const NO_OTHERS = "none";

const memberOf = (car: Car | null, type: FleetType | undefined, part: Vehicle): Member => ({
  car,
  type: type?.name ?? null,
  vehicle: { ...type?.content, name: type?.name, ...part },
});

/** Where the first vehicle described may have others before it, the cab is one that the message leaves out. */
function firstLeads({ cars, undescribed }: Lineup): boolean {
  const [first] = cars;
  if (undescribed === 0 || first?.role === "head") return true;
  return first?.working === true && cars.every(({ role }) => role === undefined);
}

/** A number that several hauled vehicles share is a dummy, and tells nothing of their type. */
function keysOf(car: Car, cars: readonly Car[]): string[] {
  const isDummy = !car.working && car.number && cars.some((other) => other !== car && other.number === car.number);
  return linkKeysOf(isDummy ? { ...car, series: undefined } : car);
}

/** Senders round a train's length up, and add for stretched couplings. */
const LENGTH_MARGIN = { share: 0.1, metres: 10 };

/** Where every vehicle's length is known, they must fill the train. This also holds for trainsets. */
function leavesRoom(trainMetres: number, cars: readonly Car[], typeOf: (car: Car) => FleetType | undefined): boolean {
  const lengths = cars.map((car) => Math.max(car.lengthMetres ?? 0, ...statedBy(typeOf(car)?.content ?? {}, "length")));
  const filled = lengths.reduce((sum, metres) => sum + (metres || Infinity), 0);
  return cars.length > 0 && trainMetres > filled * (1 + LENGTH_MARGIN.share) + LENGTH_MARGIN.metres;
}

export function membersOf(section: JourneySection, { types, links }: CompanyTypes, inquiry: Inquiry): Member[] {
  const { cars, undescribed: counted } = lineupOf(section);
  const { lengthMetres, weightTonnes } = section.train;
  const linkedType = (car: Car): FleetType | undefined => keysOf(car, cars).flatMap((key) => links.get(key) ?? [])[0];
  const undescribed = counted === 0 && leavesRoom(lengthMetres ?? 0, cars, linkedType) ? null : counted;
  const lineup: Lineup = { cars, undescribed };
  const choices = types.map(({ id, name }) => ({ value: id, name }));

  /** For vehicles that have nothing to link them by, the answer holds for this composition alone. */
  const ask = (kind: QuestionKind, subject = "", more: string[] = []): string | undefined =>
    inquiry.ask({ kind, subject, grounds: [lineup, lengthMetres, weightTonnes], choices: [...more, ...choices] });
  const typeWith = (id?: string): FleetType | undefined => types.find((type) => type.id === id);

  const hasTraction = cars.some(({ working }) => working);
  const unlisted = [
    ...(hasTraction ? [] : [memberOf(null, typeWith(ask("tractionUnit", "0")), {})]),
    ...(!hasTraction || firstLeads(lineup) ? [] : [memberOf(null, typeWith(ask("cab")), { hauled: true })]),
  ];
  const rest = undescribed === null ? 1 : undescribed - unlisted.length;
  const nameless = cars.some((car) => !car.working && keysOf(car, cars).length === 0);
  const mayBeAll = undescribed === null && !isLongerThanListed(section);
  const others = rest > 0 || nameless ? ask("others", "", mayBeAll ? [NO_OTHERS] : []) : NO_OTHERS;

  const described = cars.map((car, index) => {
    const unlinked = (): FleetType | undefined =>
      typeWith(car.working ? ask("tractionUnit", String(index + 1)) : others);
    const type = keysOf(car, cars).length > 0 ? linkedType(car) : unlinked();
    return memberOf(car, type, car.working ? {} : { hauled: true });
  });
  const part = { count: rest, ...(!countsTrainsets(section) && { hauled: true }) };
  const remaining = rest > 0 && others !== NO_OTHERS ? [memberOf(null, typeWith(others), part)] : [];

  return [...unlisted, ...described, ...remaining].map((member, index) =>
    index === 0 ? { ...member, vehicle: { ...member.vehicle, leading: true } } : member,
  );
}
