/** The language of the request or command under way. */
import { LOCALE, messages as english } from "./messages";

export type Messages = typeof english;

export interface MessageTree {
  readonly [key: string]: string | MessageTree;
}

/** As its file has it. */
export interface Translation {
  /** Such as "de". It is the file's name. */
  readonly code: string;
  /** For numbers and dates, such as "de-DE". */
  readonly locale: string;
  /** In the language itself. */
  readonly name: string;
  readonly messages: MessageTree;
  /** The catalogue's names and list values, by their English. */
  readonly terms: Readonly<Record<string, string>>;
}

export interface Language extends Translation {
  readonly messages: Messages;
}

export const ENGLISH: Translation = { code: "en", locale: LOCALE, name: "English", messages: {}, terms: {} };

export interface LanguageChoice {
  readonly offered: readonly Translation[];
  readonly current: () => Translation;
}

// The command and Next's pages each have their own copy of this module.
const shared = globalThis as { rinfLanguages?: LanguageChoice };

export function chooseLanguagesBy(choice: LanguageChoice): void {
  shared.rinfLanguages = choice;
}

export const offeredLanguages = (): readonly Translation[] => shared.rinfLanguages?.offered ?? [ENGLISH];

/** What a translation lacks stays English. */
function laidOver<Tree extends MessageTree>(base: Tree, translated: MessageTree): Tree {
  const entries = Object.entries(translated).map(([key, text]) => {
    const beneath = Object.hasOwn(base, key) ? base[key] : undefined;
    return [key, typeof text === "object" && typeof beneath === "object" ? laidOver(beneath, text) : text] as const;
  });
  return { ...base, ...Object.fromEntries(entries) };
}

const LANGUAGES = new WeakMap<Translation, Language>();

export function currentLanguage(): Language {
  const translation = shared.rinfLanguages?.current() ?? ENGLISH;
  let language = LANGUAGES.get(translation);
  if (!language)
    LANGUAGES.set(translation, (language = { ...translation, messages: laidOver(english, translation.messages) }));
  return language;
}

/** For whatever holds words and outlives a request: a formatter, a table, a cache. Each language gets its own. */
export function perLanguage<Made>(make: (language: Language) => Made): () => Made {
  const made = new WeakMap<Language, { readonly value: Made }>();
  return () => {
    const language = currentLanguage();
    let known = made.get(language);
    if (!known) made.set(language, (known = { value: make(language) }));
    return known.value;
  };
}
