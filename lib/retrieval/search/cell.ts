import type { Answer } from "../../crosswalk/derive";
import { foldName } from "../../snapshot/place-index";

/** One usable value. */
export interface Reading {
  /** As a condition names it. */
  readonly value: string | number;
  /** Equal for values that are equal. */
  readonly key: string;
  readonly number: number | null;
  /** The number that goes with a list value. */
  readonly figure: number | null;
  /** In words. It is worked out when it is read. */
  readonly text: string;
  /** Another name of a value beside it. It is found, but neither shown nor counted. */
  readonly alias?: true;
}

/** What an element says about one parameter. Elements that say the same share one. */
export interface Cell {
  readonly state: Answer;
  /** Empty unless the state is "given". */
  readonly readings: readonly Reading[];
  /** Something is given, and nothing beside it is unusable or still to come. */
  readonly complete: boolean;
}

/** Without case, accents and punctuation, unless that is all there is. */
export const keyOf = (text: string): string => foldName(text) || text;

export const numberOfDay = (day: string): number => Number(day.replaceAll("-", ""));

export const emptyCell = (state: Answer): Cell => ({ state, readings: [], complete: false });

const PRECEDENCE: readonly Answer[] = ["given", "unusable", "not-yet-available", "not-applicable"];

export function givenCell(readings: readonly Reading[], complete: boolean): Cell {
  if (readings.length === 1) return { state: "given", readings, complete };
  const shownLast = readings.toSorted((a, b) => Number(b.alias ?? 0) - Number(a.alias ?? 0));
  const distinct = new Map(shownLast.map((reading) => [`${reading.key} ${reading.figure}`, reading]));
  return { state: "given", readings: [...distinct.values()], complete };
}

/** What several descriptions say together. */
export function joinCells(cells: readonly Cell[]): Cell {
  const state = PRECEDENCE.find((answer) => cells.some((cell) => cell.state === answer)) ?? "absent";
  if (state !== "given") return emptyCell(state);
  return givenCell(
    cells.flatMap(({ readings }) => readings),
    cells.every((cell) => cell.complete || cell.state === "not-applicable" || cell.state === "absent"),
  );
}
