import { createTranslator } from "use-intl/core";
import { Conventions } from "./conventions";
import { perLanguage } from "./language";
import { conventions } from "./local";
import { LOCALE, messages as english } from "./messages";
import { speechOf, type Speech, type Translator } from "./speech";

export const speech = perLanguage(({ locale, messages }) =>
  speechOf(createTranslator({ locale, messages, timeZone: "UTC" }), conventions(), messages),
);

/** For what programs read, which is the same for every caller. */
export const ENGLISH_SPEECH: Speech = speechOf(
  createTranslator({ locale: LOCALE, messages: english, timeZone: "UTC" }),
  new Conventions(LOCALE),
  english,
);

/** In the current language, so never keep its result beyond a request. Pages get the same messages from next-intl. */
export const words: Translator = new Proxy(ENGLISH_SPEECH.words, {
  apply: (_english, _this, values: Parameters<Translator>) => speech().words(...values),
  get: (_english, method): unknown => Reflect.get(speech().words, method),
});

export const kilometres = (metres: number): string => words("check.kilometres", { kilometres: metres / 1000 });
