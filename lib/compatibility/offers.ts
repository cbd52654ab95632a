/** What a track offers, as rules read it. `undefined` is a value that is missing or unusable. */
import type { ParameterKey } from "../catalogue/catalogue";
import type { Values } from "../network/values";
import { registerMissing, type Judgement } from "./outcome";

export interface Listed {
  /** Without "none" and "other". */
  readonly labels: readonly string[];
  /** Nothing in the list is unusable, unnamed or still to come. */
  readonly complete: boolean;
}

const isNone = (label: string): boolean => label.toLowerCase() === "none";

/** The list of one parameter, or the union of several that are all needed to make it complete. */
export function listed(values: Values, ...keys: ParameterKey[]): Listed | undefined {
  const labels = [...new Set(keys.flatMap((key) => values.labels(key)))];
  if (labels.length === 0) return undefined;
  return {
    labels: labels.filter((label) => label !== "other" && !isNone(label)),
    complete: keys.every((key) => values.isComplete(key)) && !labels.includes("other"),
  };
}

/** Those of the parameters that the track has a word on. */
export const stated = (values: Values, ...keys: ParameterKey[]): ParameterKey[] =>
  keys.filter((key) => values.state(key) !== "absent");

/** For a judgement that a value still to come could overturn. */
export const ifComplete = (list: Pick<Listed, "complete">, judgement: Judgement): Judgement =>
  list.complete ? judgement : registerMissing;

/** The smallest, where a limit is stated more than once. */
export const lowest = (values: Values, key: ParameterKey): number | undefined =>
  values.isComplete(key) ? Math.min(...values.numbers(key)) : undefined;

/** Yes if any repeat says so. */
export function answer(values: Values, key: ParameterKey): boolean | undefined {
  if (values.answers(key).includes(true)) return true;
  return values.isComplete(key) ? false : undefined;
}

/** As `answer`, for the rules in which "not applicable" means no. */
export const answerUnlessWaived = (values: Values, key: ParameterKey): boolean | undefined =>
  values.state(key) === "not-applicable" ? false : answer(values, key);

/** For the XML's flags of compliance. The 2014 form says only that there are rules, which must then be read. */
export function departsFromTsi(values: Values, key: ParameterKey): boolean | undefined {
  return values.labels(key).some((label) => /^not TSI/i.test(label)) || answerUnlessWaived(values, key);
}

/** For a parameter that only points to a text or a place: what it says, null if nothing, undefined if that is still open. */
export function remark(values: Values, key: ParameterKey): string | null | undefined {
  const texts = values.entries(key).flatMap(({ datum, statement }) => {
    if (!datum) return [];
    return [datum.kind === "choice" ? datum.label : statement.value?.trim()];
  });
  if (texts.length > 0) return [...new Set(texts)].join(", ");
  return ["absent", "not-applicable"].includes(values.state(key)) ? null : undefined;
}

/** The document to which a Table 1 answer points. */
export const linkOf = (values: Values, key: ParameterKey): string | undefined =>
  values.entries(key).flatMap(({ datum }) => (datum?.kind === "yes-no" && datum.link) || [])[0];
