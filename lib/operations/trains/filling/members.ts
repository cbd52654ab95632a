/** The train's vehicles, each with the company's type for it. One without a type has no values at all. */
import type { QuestionKind } from "../confirmations";
import type { JourneySection } from "../../../composition/message";
import type { Vehicle } from "../../../compatibility/vehicles/vehicle";
import type { Inquiry } from "../inquiry";
import { countsTrainsets, lineupOf, type Car, type Lineup } from "../lineup";
import { linkKeysOf, type CompanyTypes, type FleetType } from "../type-links";
import type { Member } from "./draft";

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

export function membersOf(section: JourneySection, { types, links }: CompanyTypes, inquiry: Inquiry): Member[] {
  const lineup = lineupOf(section);
  const { cars, undescribed } = lineup;
  const { lengthMetres, weightTonnes } = section.train;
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
  const nameless = cars.some((car) => !car.working && linkKeysOf(car).length === 0);
  const others = rest > 0 || nameless ? ask("others", "", undescribed === null ? [NO_OTHERS] : []) : NO_OTHERS;

  const described = cars.map((car, index) => {
    const keys = linkKeysOf(car);
    const unlinked = (): FleetType | undefined =>
      typeWith(car.working ? ask("tractionUnit", String(index + 1)) : others);
    const type = keys.length > 0 ? keys.map((key) => links.get(key)).find(Boolean) : unlinked();
    return memberOf(car, type, car.working ? {} : { hauled: true });
  });
  const part = { count: rest, ...(!countsTrainsets(section) && { hauled: true }) };
  const remaining = rest > 0 && others !== NO_OTHERS ? [memberOf(null, typeWith(others), part)] : [];

  return [...unlisted, ...described, ...remaining].map((member, index) =>
    index === 0 ? { ...member, vehicle: { ...member.vehicle, leading: true } } : member,
  );
}
