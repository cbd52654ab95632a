/** What phrases need of a language. They take it as an argument, so that the browser can use them too. */
import type { createTranslator } from "use-intl/core";
import type { Conventions } from "./conventions";
import type { Messages } from "./language";

export type Translator = ReturnType<typeof createTranslator<Messages>>;

export interface Speech {
  readonly words: Translator;
  readonly local: Conventions;
  /** Some lists have letters for labels, which say no more than their codes. By parameter and letter. */
  readonly letters: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

function withLocalDays(values: object, local: Conventions): object {
  const isDayLike = (value: unknown): value is string => typeof value === "string" && value.length === 10;
  if (!Object.values(values).some(isDayLike)) return values;
  return Object.fromEntries(
    Object.entries(values).map(([name, value]: [string, unknown]) => [
      name,
      isDayLike(value) ? local.day(value) : value,
    ]),
  );
}

/** Days are ISO strings throughout the program. One that is an argument of a message takes its local form here. */
export const speechOf = (translator: Translator, local: Conventions, { elements }: Messages): Speech => ({
  words: new Proxy(translator, {
    apply: (translate, _this, [key, values, formats]: [string, object?, object?]): unknown =>
      Reflect.apply(translate, undefined, [key, values && withLocalDays(values, local), formats]),
  }),
  local,
  letters: new Map(Object.entries(elements.letters).map(([key, labels]) => [key, new Map(Object.entries(labels))])),
});
