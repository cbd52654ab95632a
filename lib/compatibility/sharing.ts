/** Places that say the same share one question, so that a train is judged once for all of them. */
import type { Entry } from "../network/entries";
import { byKey, onceEach } from "../network/once";
import type { Question } from "./rule";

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
