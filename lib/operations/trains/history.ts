/** What each message changed, in words. It compares what held before and after it, so kept values are no change. */
import { MESSAGE_VERSIONS, type MessageVersion } from "../../composition/codes";
import { isSamePlace, type JourneySection, type SectionEnd } from "../../composition/message";
import { lackingForSchema } from "../../composition/obligations";
import { currentSections } from "../../composition/succession";
import { inVersion } from "../../formats/taf/versions";
import { listOf } from "../../language/local";
import { words } from "../../language/words";
import type { IsoDate } from "../../network/validity";
import type { ReceivedMessage, ReportedTrain } from "../messages/reported-train";
import { lineupOf, numberText, type Car } from "./lineup";
import { factsOf } from "./section-facts";

export interface SectionChanges {
  readonly from: string;
  readonly to: string;
  readonly changes: readonly string[];
}

export interface MessageEntry extends Omit<ReceivedMessage, "message" | "trainId"> {
  /** The sender's own. */
  readonly messageId: string;
  readonly sections: readonly SectionChanges[];
  /** Those in which it can be written as XML. The others demand something that it does not say. */
  readonly versions: readonly MessageVersion[];
}

const changed = (field: string, before?: string, after?: string): string =>
  words("board.history.changed", {
    field,
    before: before ?? words("board.history.notStated"),
    after: after ?? words("board.history.notStated"),
  });

const nameOf = (car: Car): string =>
  words("board.history.vehicle", { kind: car.kind, name: numberText(car) ?? "" }).trim();

/** Vehicles of one name are told apart by their order. */
function byName(section: JourneySection): Map<string, Car> {
  const cars = new Map<string, Car>();
  const counts = new Map<string, number>();
  for (const car of lineupOf(section).cars) {
    const name = nameOf(car);
    counts.set(name, (counts.get(name) ?? 0) + 1);
    cars.set([name, counts.get(name)].join("\n"), car);
  }
  return cars;
}

function vehicleChanges(before: Map<string, Car>, after: Map<string, Car>): string[] {
  const named = (sentence: "joined" | "left" | "altered", cars: readonly Car[]): string[] =>
    cars.length > 0 ? [words(`board.history.${sentence}`, { vehicles: listOf(cars.map(nameOf)) })] : [];
  const onlyIn = (these: Map<string, Car>, those: Map<string, Car>): Car[] =>
    [...these].flatMap(([key, car]) => (those.has(key) ? [] : car));
  const kept = [...after].flatMap(([key, car]) => {
    const was = before.get(key);
    return was ? { key, was, car } : [];
  });
  const roleOf = ({ role }: Car): string | undefined => role && words(`board.drawing.role.${role}`);
  const dataOf = (car: Car): string => JSON.stringify({ ...car, role: undefined });
  const order = [...before.keys()].filter((key) => after.has(key));
  return [
    ...named("left", onlyIn(before, after)),
    ...named("joined", onlyIn(after, before)),
    ...named(
      "altered",
      kept.flatMap(({ was, car }) => (dataOf(was) === dataOf(car) ? [] : car)),
    ),
    ...kept
      .filter(({ was, car }) => was.role !== car.role)
      .map(({ was, car }) => changed(words("board.history.role", { vehicle: nameOf(car) }), roleOf(was), roleOf(car))),
    ...(kept.some(({ key }, index) => key !== order[index]) ? [words("board.history.reordered")] : []),
  ];
}

function changesBetween(before: JourneySection, after: JourneySection, day: IsoDate): string[] {
  const [old, now] = [factsOf(before, day), factsOf(after, day)];
  const facts = [...new Set([...now.keys(), ...old.keys()])]
    .filter((name) => old.get(name) !== now.get(name))
    .map((name) => changed(words(`board.history.field.${name}`), old.get(name), now.get(name)));
  return [...facts, ...vehicleChanges(byName(before), byName(after))];
}

/** Oldest first. `placeName` gives an end's name. */
export function historyOf(
  { messages, profile, day }: Pick<ReportedTrain, "messages" | "profile" | "day">,
  placeName: (end: SectionEnd) => string,
): MessageEntry[] {
  const states = messages.map((_, index) =>
    currentSections(messages.slice(0, index + 1), profile).map(({ section }) => section),
  );
  const on = ({ origin, destination }: JourneySection, changes: string[]): SectionChanges[] =>
    changes.length > 0 ? [{ from: placeName(origin), to: placeName(destination), changes }] : [];
  const isSame = (a: JourneySection, b: JourneySection): boolean =>
    isSamePlace(a.origin, b.origin) && isSamePlace(a.destination, b.destination);
  const sharesEnd = (a: JourneySection, b: JourneySection): boolean =>
    isSamePlace(a.origin, b.origin) || isSamePlace(a.destination, b.destination);

  return messages.map(({ id, receivedAt, deliveredBy, channel, message }, index) => {
    const [before = [], after = []] = [states[index - 1], states[index]];
    const gone = before.filter((old) => !after.some((section) => isSame(old, section)));
    const sections = after.flatMap((section) => {
      const same = before.find((old) => isSame(old, section));
      if (same) return on(section, changesBetween(same, section, day));
      // A part of an older section is compared with that section, at its own times.
      const whole = gone.find((old) => sharesEnd(old, section));
      const part = whole && { ...whole, origin: section.origin, destination: section.destination };
      return on(section, [words("board.history.added"), ...(part ? changesBetween(part, section, day) : [])]);
    });
    const removed = gone.flatMap((section) => on(section, [words("board.history.removed")]));
    const versions = MESSAGE_VERSIONS.filter((one) => lackingForSchema(inVersion(message, one).message).length === 0);
    const { messageId } = message;
    return { id, receivedAt, deliveredBy, channel, messageId, versions, sections: [...removed, ...sections] };
  });
}
