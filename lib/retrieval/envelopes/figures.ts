/** Limits that are plain figures, with placeholders and slips set apart. */
import type { Datum } from "../../catalogue/datum";
import { byKey } from "../../network/once";
import { term } from "../../language/local";
import { entryWords } from "../../language/value-words";
import { words } from "../../language/words";
import type { Entry } from "../../network/entries";
import { isImplausible } from "../interfaces/plausibility";
import { demand, limitOf, NO_DATA, NOTHING, type Demand } from "./demand";
import type { Bound, Reader } from "./requirement";

export interface Terms extends Pick<Bound, "kind" | "keys" | "unit"> {
  /** The strictest figure that the route check believes, where it names one. */
  readonly credible?: number;
  /** "Not applicable" means that there is no limit. */
  readonly waivable?: boolean;
  readonly figuresIn?: (datum: Datum) => readonly number[];
}

export const quantityWords = (figure: number, unit: string): string =>
  words("design.quantity", { figure, unit: term(unit) }).trim();

export const isStricter = (kind: Bound["kind"], a: number, b: number): boolean => (kind === "atMost" ? a < b : a > b);

export const strictest = (kind: Bound["kind"], figures: readonly number[]): number =>
  figures.reduce((a, b) => (isStricter(kind, b, a) ? b : a));

const plainFigures = (datum: Datum): readonly number[] => (datum.kind === "number" ? [datum.number] : []);

const plausibility = byKey<boolean>();

function isBelieved({ kind, credible }: Terms, entry: Entry, figure: number): boolean {
  if (credible !== undefined) return !isStricter(kind, figure, credible);
  return plausibility(`${entry.parameter?.key ?? ""} ${figure}`, () => {
    return !isImplausible({ ...entry, datum: { kind: "number", number: figure } });
  });
}

export const figuresOf =
  (terms: Terms): Reader =>
  (values): Demand => {
    const { kind, keys, unit, waivable, figuresIn = plainFigures } = terms;
    const [believed, setApart]: [number[], string[]] = [[], []];
    let [isStated, applies, open] = [false, false, false];
    for (const key of keys)
      for (const entry of values.entries(key)) {
        isStated = true;
        if (entry.state === "not-applicable") continue;
        applies = true;
        const figures = entry.datum ? figuresIn(entry.datum) : [];
        if (entry.fault === "placeholder" && entry.besideZero) setApart.push(quantityWords(0, unit));
        else if (entry.fault) setApart.push(entryWords(entry));
        open ||= figures.length === 0;
        for (const figure of figures)
          if (isBelieved(terms, entry, figure)) believed.push(figure);
          else setApart.push(quantityWords(figure, unit));
      }
    if (!applies) return waivable && isStated ? NOTHING : NO_DATA;
    if (!open && setApart.length === 0) return limitOf(strictest(kind, believed));
    return demand({ figures: believed.length > 0 ? [strictest(kind, believed)] : [], open, setApart });
  };
