/** The phrases of value-phrases.ts in the current language. */
import type { Parameter } from "../catalogue/catalogue";
import type { GradientStep } from "../catalogue/datum";
import type { Derived } from "../crosswalk/derive";
import type { Entry } from "../network/entries";
import type { ValueState } from "../network/values";
import {
  derivedPhrase,
  entryPhrase,
  gradientPhrase,
  kilometrePhrase,
  optionPhrase,
  statePhrase,
  stepsPhrase,
} from "./value-phrases";
import { speech } from "./words";

export const stateWords = (state: ValueState): string => statePhrase(speech(), state);

export const kilometreWords = (kilometre: number): string => kilometrePhrase(speech(), kilometre);

export const gradientWords = (gradient: number): string => gradientPhrase(speech(), gradient);

export const optionWords = (parameter: Parameter, label: string): string => optionPhrase(speech(), parameter, label);

export const stepsWords = (steps: readonly GradientStep[]): string => stepsPhrase(speech(), steps);

export const entryWords = (entry: Entry): string => entryPhrase(speech(), entry);

export const derivedWords = (parameter: Parameter, derived: Derived): string =>
  derivedPhrase(speech(), parameter, derived);
