import { createTranslator } from "use-intl/core";
import { perLanguage } from "./language";

const translator = perLanguage(({ locale, messages }) => createTranslator({ locale, messages, timeZone: "UTC" }));

type Translator = ReturnType<typeof translator>;

/** In the current language, so never keep its result beyond a request. Pages get the same messages from next-intl. */
export const words: Translator = new Proxy(translator(), {
  apply: (_english, _this, values: Parameters<Translator>) => translator()(...values),
  get: (_english, method: keyof Translator) => translator()[method],
});

export const kilometres = (metres: number): string => words("check.kilometres", { kilometres: metres / 1000 });
