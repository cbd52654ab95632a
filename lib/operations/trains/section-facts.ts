/** A section's data in words, for showing it and for telling what a message has changed. */
import type { CodeList } from "../../composition/codes";
import type { JourneySection, TrainData } from "../../composition/message";
import { codeWords } from "../../language/composition-words";
import { words } from "../../language/words";
import type { IsoDate } from "../../network/validity";
import { clockWords } from "./clock";

export type FactName = keyof TrainData | "departure" | "arrival" | "responsibleRu" | "responsibleIm" | "numberOfUnits";

const amount = (figure: number | undefined, unit = ""): string | undefined =>
  figure === undefined ? undefined : words("board.history.amount", { amount: figure, unit }).trim();

const coded = (list: CodeList, ...codes: (string | undefined)[]): string =>
  codes
    .toSorted()
    .flatMap((code) => (code === undefined ? [] : codeWords(list, code)))
    .join("; ");

const yesNo = (answer: boolean | undefined): string | undefined =>
  answer === undefined ? undefined : words(`board.history.${answer ? "yes" : "no"}`);

/** Those that are stated, in the order in which they are shown. */
export function factsOf(section: JourneySection, day: IsoDate): Map<FactName, string> {
  const { train } = section;
  const facts: Record<FactName, string | undefined> = {
    departure: clockWords(section.origin, day),
    arrival: clockWords(section.destination, day),
    lengthMetres: amount(train.lengthMetres, "m"),
    weightTonnes: amount(train.weightTonnes, "t"),
    maxSpeedKmh: amount(train.maxSpeedKmh, "km/h"),
    brakeType: coded("brakeType", train.brakeType),
    brakingRatio: amount(train.brakingRatio, "%"),
    brakeWeightTonnes: amount(train.brakeWeightTonnes, "t"),
    maxAxleLoadTonnes: amount(train.maxAxleLoadTonnes, "t"),
    protectionSystems: coded("protectionSystem", ...train.protectionSystems),
    radioSystems: coded("radioSystem", ...train.radioSystems),
    trainType: coded("trainType", train.trainType),
    numberOfVehicles: amount(train.numberOfVehicles),
    numberOfUnits: amount(section.numberOfUnits),
    numberOfAxles: amount(train.numberOfAxles),
    exceptionalGauging: yesNo(train.exceptionalGauging),
    dangerousGoods: yesNo(train.dangerousGoods),
    livestockOrPeople: yesNo(train.livestockOrPeople),
    pushPull: yesNo(train.pushPull),
    tilting: yesNo(train.tilting),
    responsibleRu: section.responsibleRu,
    responsibleIm: section.responsibleIm,
  };
  const names = Object.keys(facts).filter((name): name is FactName => name in facts);
  return new Map(names.flatMap((name) => (facts[name] ? [[name, facts[name]] as const] : [])));
}
