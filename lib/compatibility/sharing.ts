/** Places that say the same share one question, so that a train is judged once for all of them. */
import type { Entry } from "../network/entries";
import { onceEach } from "../network/once";
import type { Question } from "./rule";

const MOST_REMEMBERED = 20_000;

/** Makes each value once for its key. It forgets them all when it is full, so that old releases leave nothing behind. */
export function byKey<Value>(): (key: string, make: () => Value) => Value {
  const known = new Map<string, Value>();
  return (key, make) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(key, (value = make()));
    }
    return value;
  };
}

let questionsNumbered = 0;
const numberOf = onceEach<Question, number>(() => ++questionsNumbered);

/** Makes one thing of several questions, once for each list of them. */
export function combining<Whole = Question>(
  make: (parts: readonly Question[]) => NoInfer<Whole>,
): (parts: readonly Question[]) => Whole {
  const shared = byKey<Whole>();
  return (parts) => shared(parts.map(numberOf).join(), () => make(parts));
}

/** Equal for entries that state the same, to the letter. XML cannot hold the characters between the parts. */
export function signatureOf(entries: readonly Entry[]): string {
  const parts: string[] = [];
  for (const { statement } of entries) {
    const { id, applicable, value = "", label = "", set = "", locationPoints } = statement;
    parts.push(id, applicable, value, label, set, locationPoints?.map((place) => place.value).join("\x01") ?? "");
  }
  return parts.join("\0");
}
