/** Gauges and loads. Wagon data may be dummies: unconfirmed, they can cast doubt, but prove nothing. */
import { LINE_CATEGORIES, UPPER_GAUGES } from "../../../compatibility/choices";
import { isInside } from "../../../compatibility/rules/gauge";
import { covers } from "../../../compatibility/rules/load";
import { suggestedCategory } from "../../../compatibility/vehicles/suggested-category";
import type { JourneySection } from "../../../composition/message";
import { hasExceptionalGauging } from "../../../composition/vehicles";
import type { Inquiry } from "../inquiry";
import type { Car } from "../lineup";
import { statedBy, states, statingForEach, withholding, without, type Draft, type Member } from "./draft";

export type WagonData = "real" | "dummy" | "unconfirmed";

const carsOf = ({ members }: Draft): Car[] => members.flatMap(({ car }) => car ?? []);

export function askForWagonData(draft: Draft, inquiry: Inquiry): WagonData {
  const grounds = carsOf(draft).filter((car) => car.tonnes ?? car.gauge ?? car.lengthMetres ?? car.maxSpeedKmh);
  const answer = grounds.length > 0 && inquiry.ask({ kind: "wagonData", grounds, choices: ["real", "dummy"] });
  return answer === "real" || answer === "dummy" ? answer : "unconfirmed";
}

export function fillGauges(draft: Draft, section: JourneySection, data: WagonData): Draft {
  if (hasExceptionalGauging(section)) return withholding(draft, "exceptionalGauging", "gauge");
  if (data === "dummy") return draft;

  const fits = (inner: string, outer: string): boolean => inner === outer || isInside(inner, outer);
  const exceedsType = ({ car, vehicle }: Member): boolean =>
    statedBy(vehicle, "gauge").some((gauge) => !fits(car?.gauge ?? gauge, gauge));
  const takesOver = ({ car, vehicle }: Member): boolean =>
    data === "real" &&
    UPPER_GAUGES.includes(car?.gauge ?? "") &&
    statedBy(vehicle, "gauge").every((gauge) => isInside(gauge, car?.gauge ?? ""));
  const filled = statingForEach(draft, "wagonData", (member) =>
    takesOver(member) ? { gauge: member.car?.gauge } : {},
  );
  return withholding(filled, "gaugeDiffers", "gauge", exceedsType);
}

export interface Loads {
  readonly tonnesPerAxle: number;
  readonly tonnesPerMetre: number;
}

/** The highest of each. The train's weight over its length is only a mean, and is not used. */
export function loadsOf(cars: readonly Car[], maxAxleLoadTonnes = 0): Loads {
  const highest = (per: (car: Car) => number | undefined): number =>
    Math.max(0, ...cars.map((car) => Math.round((1000 * (car.tonnes ?? 0)) / (per(car) ?? Infinity)) / 1000));
  return {
    tonnesPerAxle: Math.max(
      maxAxleLoadTonnes,
      highest(({ axles }) => axles),
    ),
    tonnesPerMetre: highest(({ lengthMetres }) => lengthMetres),
  };
}

const HEAVIEST = "E5";

const bears = (category: string, { tonnesPerAxle, tonnesPerMetre }: Loads): boolean => {
  const needed = suggestedCategory(tonnesPerAxle, tonnesPerMetre);
  return needed !== undefined && covers(category, needed) !== "no";
};

/** The train is at least this heavy. Null where nothing is known of its loads. */
const leastCategory = ({ tonnesPerAxle, tonnesPerMetre }: Loads): string | null =>
  tonnesPerAxle + tonnesPerMetre > 0 ? (suggestedCategory(tonnesPerAxle, tonnesPerMetre) ?? HEAVIEST) : null;

const lacksCategory = ({ vehicle }: Member): boolean => !states(vehicle, "lineCategory");

const isAtLeast = ({ vehicle }: Member, least: string): boolean =>
  vehicle.lineCategory !== undefined &&
  statedBy(vehicle, "lineCategory").every((category) => covers(category, least) === "yes");

/**
 * Axle and metre loads can prove a fail, never a pass. So a vehicle of unknown category is checked a second time as
 * the lightest that the loads allow: the worse of the two results counts, and that is a fail or an unknown.
 */
function withLeastCategory(draft: Draft, lineCategory: string | null): Draft {
  // The twin would repeat a type's other findings under its own name, so a vehicle without a type is taken first.
  const lacking = draft.members.filter(lacksCategory);
  const open = lacking.findLast(({ type }) => type === null) ?? lacking.at(-1);
  if (!open || !lineCategory || draft.members.some((member) => isAtLeast(member, lineCategory))) return draft;
  const twin = { ...without(open.vehicle, "length"), count: undefined, leading: undefined, hauled: true, lineCategory };
  const added: Member = { car: null, type: null, vehicle: twin, sources: { lineCategory: "loads" } };
  return { ...draft, members: [...draft.members, added] };
}

export function fillLineCategory(
  draft: Draft,
  { train, wagons }: JourneySection,
  data: WagonData,
  inquiry: Inquiry,
): Draft {
  const cars = data === "dummy" ? [] : carsOf(draft);
  const loads = loadsOf(cars, train.maxAxleLoadTonnes);
  const hasHauled = draft.members.some(({ vehicle }) => vehicle.hauled);
  const carries = ({ vehicle }: Member): boolean => !hasHauled || vehicle.hauled === true;
  const isTooLight = ({ vehicle }: Member, borne: Loads): boolean =>
    statedBy(vehicle, "lineCategory").some((category) => !bears(category, borne));

  // The heaviest axle may be any vehicle's, so it contradicts the types only if none of them bears it.
  const noneBears = draft.members.every((member) => isTooLight(member, loadsOf([], train.maxAxleLoadTonnes)));
  const doubted = withholding(draft, "heavierThanType", "lineCategory", (member) =>
    noneBears ? carries(member) : isTooLight(member, loadsOf(cars.filter((car) => car === member.car))),
  );

  const isOpen = (member: Member): boolean => carries(member) && lacksCategory(member);
  // The tare alone would suggest the category of an empty train.
  const isLoadKnown =
    train.maxAxleLoadTonnes !== undefined || wagons.every(({ loadWeightKg }) => loadWeightKg !== undefined);
  const lineCategory =
    doubted.members.some(isOpen) &&
    inquiry.ask({
      kind: "lineCategory",
      grounds: [carsOf(draft), train.maxAxleLoadTonnes, train.weightTonnes, train.lengthMetres],
      choices: LINE_CATEGORIES.filter((name) => bears(name, loads)).map((name) => ({ value: name, name })),
      suggested: isLoadKnown ? (leastCategory(loads) ?? undefined) : undefined,
    });
  const filled = statingForEach(doubted, "confirmed", (member) =>
    lineCategory && isOpen(member) ? { lineCategory } : {},
  );
  return withLeastCategory(filled, leastCategory(loadsOf(data === "real" ? cars : [], train.maxAxleLoadTonnes)));
}
