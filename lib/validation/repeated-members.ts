import { childrenOf, type AnyElement } from "../network/elements";
import { ListMemo } from "./list-memo";

const MOST_KEPT = 20_000;

let lastNumber = 0;
const LIST_NUMBERS = new ListMemo(() => ++lastNumber);

/** Null where the checks depend on more than the element's own fields and statements. */
function keyOf(element: AnyElement, context: number): string | null {
  if (element.kind !== "point-track" && element.kind !== "platform" && element.kind !== "siding") return null;
  if (element.spellings || childrenOf(element).length > 1) return null;
  const { kind, manager, id, validity, statements } = element;
  return JSON.stringify([context, kind, manager, id, validity.start, validity.end, LIST_NUMBERS.resultFor(statements)]);
}

/** Stations' tracks, platforms and sidings repeat each other all through a file. What was found on one holds for its equals. */
export class RepeatedMembers<Result> {
  private readonly kept = new Map<string, Result>();

  /** `context` tells apart whatever else the result depends on. */
  resultFor(element: AnyElement, context: number, work: () => Result): Result {
    const key = keyOf(element, context);
    if (key === null) return work();
    let result = this.kept.get(key);
    if (result === undefined) {
      if (this.kept.size >= MOST_KEPT) this.kept.clear();
      this.kept.set(key, (result = work()));
    }
    return result;
  }
}
