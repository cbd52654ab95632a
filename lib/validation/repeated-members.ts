import { childrenOf, type AnyElement } from "../network/elements";

const MOST_KEPT = 20_000;

interface Kept<Result> {
  readonly statements: AnyElement["statements"];
  readonly result: Result;
}

/** Null where the checks depend on more than the element's own fields and statements. */
function keyOf(element: AnyElement): string | null {
  if (element.kind !== "point-track" && element.kind !== "platform" && element.kind !== "siding") return null;
  if (element.spellings || childrenOf(element).length > 1) return null;
  const { kind, manager, id, validity, statements } = element;
  return (
    JSON.stringify([kind, manager, id, validity.start, validity.end]) + statements.map(({ value }) => value).join()
  );
}

/** Stations' tracks, platforms and sidings repeat each other all through a file. What was found on one holds for its equals. */
export class RepeatedMembers<Result> {
  private readonly kept = new Map<string, Kept<Result>>();

  /** `context` tells apart whatever else the result depends on. */
  resultFor(element: AnyElement, context: number, work: () => Result): Result {
    const own = keyOf(element);
    if (own === null) return work();
    const [key, { statements }] = [`${context} ${own}`, element];
    const known = this.kept.get(key);
    if (
      known?.statements.length === statements.length &&
      known.statements.every((one, index) => one === statements[index])
    )
      return known.result;

    if (this.kept.size >= MOST_KEPT) this.kept.clear();
    const result = work();
    this.kept.set(key, { statements, result });
    return result;
  }
}
