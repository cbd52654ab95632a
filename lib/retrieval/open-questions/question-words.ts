import type { Parameter } from "../../catalogue/catalogue";
import type { Reason, RuleResult } from "../../compatibility/outcome";
import type { TrainField } from "../../compatibility/train";
import { eitherOf, listOf, term } from "../../language/local";
import { messages } from "../../language/messages";
import { ruleName } from "../../language/route-words";
import { ruleValueWords } from "../../language/rule-values";
import { trainPhrases } from "../../language/train-words";
import { words } from "../../language/words";
import { isGathered } from "../routes/stretches";
import { causeOf } from "./doubts";
import type { Extent } from "./extent";
import type { Gap } from "./gaps";

const OWN_WORDS = messages.decisions.askFor;

const hasOwnWords = (reason: Reason | undefined): reason is Reason & keyof typeof OWN_WORDS =>
  reason !== undefined && Object.hasOwn(OWN_WORDS, reason);

/** What to ask, in words that can be sent as they are. */
export function askWords(result: RuleResult, documents: readonly string[]): string {
  const { reason, trainValue, registerValue } = result;
  const [cause, rule] = [causeOf(result), ruleName(result.rule)];
  if (isGathered(result)) return words(`decisions.ask.${cause === "train" ? "secondaryOfTrain" : "secondary"}`);
  if (hasOwnWords(reason)) return words(`decisions.askFor.${reason}`, { rule });
  if (documents.length > 0)
    return words("decisions.ask.namedDocument", {
      rule,
      count: documents.length,
      documents: listOf(documents.map(ruleValueWords)),
    });
  if (cause === "relation" && trainValue && registerValue)
    return words("decisions.ask.twoValues", {
      rule,
      train: ruleValueWords(trainValue),
      register: ruleValueWords(registerValue),
    });
  return words(`decisions.ask.${cause}`, { rule });
}

export interface MissingParameter {
  readonly name: string;
  readonly table1: string | null;
  readonly xmlId: string | null;
  /** How the register has it, at one place or another. */
  readonly states: readonly Gap["state"][];
}

export const missingParameter = ({ name, table1, xml }: Parameter, states: Gap["state"][]): MissingParameter => ({
  name,
  table1: table1?.number ?? null,
  xmlId: xml?.id ?? null,
  states,
});

export const parameterIds = ({ table1, xmlId }: MissingParameter): string => [table1, xmlId].filter(Boolean).join(", ");

export const gapWords = ({ states }: MissingParameter): string =>
  eitherOf(states.map((state) => words(`decisions.gap.${state}`)));

const parameterWords = (parameter: MissingParameter): string =>
  words("decisions.parameter", { name: term(parameter.name), ids: parameterIds(parameter), gap: gapWords(parameter) });

export const fieldName = (field: TrainField): string => trainPhrases().t(`field.${field}`);

interface Missing {
  readonly fields: readonly TrainField[];
  readonly parameters: readonly MissingParameter[];
}

export const missingWords = ({ fields, parameters }: Missing): string[] => [
  ...fields.map(fieldName),
  ...parameters.map(parameterWords),
];

export const extentWords = ({ lengthMetres, points }: Omit<Extent, "spans">): string =>
  lengthMetres === 0 && points > 0
    ? words("decisions.atPoints", { points })
    : words("decisions.extent", { kilometres: lengthMetres / 1000, points });
