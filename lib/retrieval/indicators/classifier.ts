import type { ParameterKey } from "../../catalogue/catalogue";
import { otherReadings } from "../../compatibility/other-readings";
import type { Entry } from "../../network/entries";
import { Values } from "../../network/values";
import type { ClassId } from "./catalogue";
import type { Reading } from "./declaration";

interface Branch<Result> {
  readonly next: WeakMap<Entry, Branch<Result>>;
  result?: Result;
}

/** Blocks that differ elsewhere share the entries of any few parameters. `read` sees those alone, and each set once. */
export function oncePerEntries<Result>(
  keys: readonly ParameterKey[],
  read: (values: Values) => Result,
): (values: Values) => Result {
  const root: Branch<Result> = { next: new WeakMap() };
  return (values) => {
    let branch = root;
    for (const key of keys)
      for (const entry of values.entries(key)) {
        let next = branch.next.get(entry);
        if (!next) branch.next.set(entry, (next = { next: new WeakMap() }));
        branch = next;
      }
    return (branch.result ??= read(Values.ofEntries(keys.flatMap((key) => values.entries(key)))));
  };
}

/** A missing value becomes a gap here, once, so that no indicator can take it for a "no". */
export const classifierOf = ({
  keys,
  alsoReads = [],
  read,
  codeDecides,
}: Reading<ClassId>): ((values: Values) => ClassId) =>
  oncePerEntries([...keys, ...alsoReads], (values) => {
    const found = read(values);
    if (!found) {
      const states = keys.map((key) => values.state(key)).filter((state) => state !== "absent");
      return states.length > 0 && states.every((state) => state === "not-applicable") ? "not-applicable" : "no-data";
    }
    const disputed = !codeDecides && otherReadings(values).rivals.some((rival) => (read(rival) ?? found) !== found);
    return disputed ? "disputed" : found;
  });
