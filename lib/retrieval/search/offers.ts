import type { ElementKind } from "../../catalogue/element-kinds";
import { term } from "../../language/local";
import { words } from "../../language/words";
import { parameterId, searchParameters } from "../parameters";
import { kindsByNearness } from "./levels";

/** A parameter as the query builder offers it. */
export interface Offer {
  readonly id: string;
  readonly key: string;
  readonly element: ElementKind;
  readonly name: string;
  /** Its element and its numbers, and the list values through which it was found. */
  readonly detail: string;
}

const MOST_VALUES = 3;

/** Those of the kind itself first. Without a text, those of the kind and of its nearest relations. */
export function offersFor(kind: ElementKind, q: string): Offer[] {
  const kinds = kindsByNearness(kind).slice(0, q ? undefined : 2);
  return kinds
    .flatMap((element) => searchParameters({ q, element }))
    .sort((a, b) => Number(a.values.length > 0) - Number(b.values.length > 0))
    .map(({ parameter, values }) => {
      const { key, element, name, table1, xml } = parameter;
      const detail = [words(`elements.kind.${element}`), table1?.number, xml?.id, ...values.slice(0, MOST_VALUES)];
      return { id: parameterId(parameter), key, element, name: term(name), detail: detail.filter(Boolean).join(" · ") };
    });
}
