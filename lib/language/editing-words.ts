/** The phrases of editing-phrases.ts in the current language. */
import type { Field } from "../editing/fields";
import type { EditProblem } from "../editing/refusal";
import type { AnyElement } from "../network/elements";
import type { Entry } from "../network/entries";
import type { Validity } from "../network/validity";
import { elementPhrase, fieldPhrase, fullEntryPhrase, problemPhrase, validityPhrase } from "./editing-phrases";
import { speech } from "./words";

export const fieldName = (field: Field): string => fieldPhrase(speech(), field);

export const editProblemWords = (problem: EditProblem, field?: Field): string =>
  problemPhrase(speech(), problem, field);

export const elementName = (element: AnyElement): string => elementPhrase(speech(), element);

export const validityWords = (validity: Validity): string => validityPhrase(speech(), validity);

export const entryInFull = (entry: Entry, miles: boolean): string => fullEntryPhrase(speech(), entry, miles);
