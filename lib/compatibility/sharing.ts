/** Places that say the same share one question, so that a train is judged once for all of them. */
import type { Entry } from "../network/entries";
import type { Question } from "./rule";

const MOST_REMEMBERED = 20_000;

interface Known<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: NoInfer<Value>): unknown;
}

/** What the map has for the key. It is made on first use. */
export function remembered<Key, Value>(known: Known<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  let value = known.get(key);
  if (value === undefined) known.set(key, (value = make()));
  return value;
}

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

/** Works once for each object, for as long as that lives. */
export function onceEach<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = make(key)));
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
