/** The way down from a share to its sections, platform edges or tunnels. */
import { z } from "zod";
import { entryWords, stateWords } from "../../language/value-words";
import { Values } from "../../network/values";
import type { Snapshot } from "../../snapshot/register";
import { ANSWERS, answerOf, classesOf, type Answer, type ClassId, type Indicator } from "./catalogue";
import { elementsOf, type CountedElement } from "./counted";
import { classify } from "./figures";
import { placeOf, type Place } from "./places";
import { datasetsIn, optionalField, partsIn, type Scope } from "./scope";

/** One class, or all the classes that give one answer. */
export type Selection = ClassId | Answer;

export const selectionSchema = (indicator: Indicator): z.ZodType<{ class?: Selection }> =>
  z.object({ class: optionalField(z.enum([...classesOf(indicator), ...ANSWERS])) });

export interface Classed {
  readonly element: CountedElement;
  readonly class: ClassId;
  readonly amount: number;
}

/** The longest first. Their amounts add up to the share's. */
export function classedElements(
  snapshot: Snapshot,
  indicator: Indicator,
  scope: Scope,
  selection?: Selection,
): Classed[] {
  return datasetsIn(snapshot, scope)
    .flatMap((dataset) => elementsOf(dataset, snapshot.date))
    .flatMap((element) => {
      const found = classify(indicator, element, scope);
      const wanted = found && (!selection || [found.class, answerOf(indicator, found.class)].includes(selection));
      return wanted ? { element, ...found } : [];
    })
    .sort((a, b) => b.amount - a.amount);
}

export interface ElementBehind {
  readonly place: Place;
  /** Of a platform or a tunnel, and of a platform's track. */
  readonly id?: string | null;
  readonly track?: string | null;
  readonly manager: string;
  readonly class: ClassId;
  readonly amount: number;
  /** What its tracks or parts say, in words. */
  readonly stated: readonly string[];
}

function statedBy(element: CountedElement, { by }: Indicator, scope: Scope): string[] {
  if ("trackCount" in by) return [];
  const parts = partsIn(element, scope) ?? [];
  const blocks = element.values.filter((_, index) => parts.some((part) => part === element.parts[index]));
  const stated = blocks.flatMap((block) => {
    const values = "infrastructure" in block ? Values.join(Object.values(block)) : block;
    const entries = by.keys.flatMap((key) => values.entries(key));
    const given = entries.filter(({ state }) => state === "given");
    return entries.length > 0 ? (given.length > 0 ? given : entries).map(entryWords) : stateWords("absent");
  });
  return [...new Set(stated)];
}

export function describeElement(
  snapshot: Snapshot,
  indicator: Indicator,
  scope: Scope,
  { element, ...share }: Classed,
): ElementBehind {
  const { place, id, track, manager } = element;
  return { place: placeOf(snapshot, place), id, track, manager, ...share, stated: statedBy(element, indicator, scope) };
}
