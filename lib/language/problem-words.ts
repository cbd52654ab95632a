import type { ZodError } from "zod";
import type { Refusal } from "../network/refusal";
import { words } from "./words";

export interface FieldProblem {
  /** For example "train.energySystems.0". Empty for the input as a whole. */
  readonly field: string;
  readonly message: string;
}

const LISTED_IN_FULL = 30;

/** Schemas in folders that know no language name their problem instead. */
const NAMED = ["miles", "dayOfYear"] as const;

function messageOf(issue: ZodError["issues"][number]): string {
  const named = issue.code === "custom" && NAMED.find((problem) => problem === issue.params?.problem);
  if (named) return words(`problems.${named}`);
  if (issue.code !== "invalid_value" || issue.values.length <= LISTED_IN_FULL) return issue.message;
  return words("problems.notInList", {
    count: issue.values.length,
    examples: issue.values.slice(0, 8).map(String).join(", "),
  });
}

export function fieldProblems(error: ZodError): FieldProblem[] {
  return error.issues.flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => ({ field: [...issue.path, key].join("."), message: words("problems.unknownField") }))
      : [{ field: issue.path.join("."), message: messageOf(issue) }],
  );
}

export const refusalProblem = ({ cause, field, value }: Refusal): FieldProblem => ({
  field,
  message: words(`problems.refusal.${cause}`, { value }),
});

export const inOneLine = (problems: readonly FieldProblem[]): string =>
  problems.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join("; ");
