import { words } from "../../language/words";
import type { Answer, ClassId, IndicatorId } from "./catalogue";
import type { Unit } from "./declaration";
import type { Figure } from "./figures";

export const indicatorName = (id: IndicatorId): string => words(`indicators.list.${id}.name`);

export const definitionOf = (id: IndicatorId): string => words(`indicators.list.${id}.definition`);

/** What its headline share stands for, such as "Electrified". */
export const headlineOf = (id: IndicatorId): string => words(`indicators.list.${id}.headline`);

export const className = (id: ClassId): string => words(`indicators.class.${id}`);

export const answerName = (answer: Answer): string => words(`indicators.answer.${answer}`);

export const isLength = (unit: Unit): boolean => unit === "line" || unit === "track";

/** Kilometres for a length, and else the number itself. */
export const inUnit = (unit: Unit, amount: number): number => (isLength(unit) ? amount / 1000 : amount);

export const amountWords = (unit: Unit, amount: number): string =>
  words(`indicators.amount.${isLength(unit) ? "length" : "count"}`, { amount: inUnit(unit, amount) });

/** Rounding never makes something of nothing, or all of nearly all. */
export function percentWords(part: number, whole: number): string {
  if (whole === 0) return words("indicators.percent.none");
  const share = part / whole;
  if (share > 0 && share < 0.001) return words("indicators.percent.below", { share: 0.001 });
  if (share < 1 && share > 0.999) return words("indicators.percent.above", { share: 0.999 });
  return words("indicators.percent.plain", { share });
}

/** Where nothing says yes or no, "0%" would read as a no. */
export function headlineShare({ yes, no, unknown, notApplicable, total }: Figure): string {
  if (total === 0 || yes + no > 0) return percentWords(yes, total);
  return answerName(notApplicable > unknown ? "notApplicable" : "unknown");
}

/** The shares that are neither yes nor no, to stand beside the headline share. */
export const reservationsOf = (figure: Figure, form: "long" | "short"): string[] =>
  (["unknown", "notApplicable"] as const)
    .filter((answer) => figure[answer] > 0 && figure[answer] < figure.total)
    .map((answer) =>
      words(`indicators.reservation.${answer}.${form}`, { share: percentWords(figure[answer], figure.total) }),
    );
