import type { Answer } from "../../editing/commands";
import type { PlanValues } from "./plan-values";

/** The reverse of `readPlanValues`, as short as it can be. The browser loads this file. */
export function planValuesText(values: PlanValues): string | undefined {
  const short = (answer: Answer): Answer | string =>
    answer.applicable === "Y" && !answer.label && !answer.set ? (answer.value ?? "") : answer;
  const entries = Object.entries(values).map(([id, answers]) => [id, answers.map(short)] as const);
  return entries.length > 0 ? JSON.stringify(Object.fromEntries(entries)) : undefined;
}
