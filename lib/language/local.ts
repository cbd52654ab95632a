/** The conventions of the current language. Client components have `useConventions` instead. */
import type { IsoDate } from "../network/validity";
import { Conventions } from "./conventions";
import { perLanguage } from "./language";

export const conventions = perLanguage(({ locale, terms }) => new Conventions(locale, terms));

export const term = (english: string): string => conventions().term(english);

export const stateName = (state: string): string => conventions().state(state);

export const localDay = (day: IsoDate): string => conventions().day(day);

export const dayWords = (day: IsoDate): string => conventions().dayInWords(day);

/** "A, B and C". */
export const listOf = (items: Iterable<string>): string => conventions().both.format(items);

/** "A, B or C". */
export const eitherOf = (items: Iterable<string>): string => conventions().either.format(items);

/** "A, B, C". */
export const seriesOf = (items: Iterable<string>): string => conventions().series.format(items);

export const compareNames = (a: string, b: string): number => conventions().collator.compare(a, b);

export const midSentence = (name: string): string => conventions().midSentence(name);

export const capitalised = (text: string): string =>
  text.charAt(0).toLocaleUpperCase(conventions().locale) + text.slice(1);
