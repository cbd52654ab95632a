import { z } from "zod";
import { parametersOf, type Parameter } from "../catalogue/catalogue";
import type { ElementKind } from "../catalogue/element-kinds";
import type { Table1Format } from "../catalogue/formats";
import { answerIn } from "../crosswalk/derive";
import type { Statement } from "../network/elements";
import { Values } from "../network/values";
import { defaultType, networkTypeOf } from "./network-type";
import { gapIn, obligationByType, obligationIn, type ObligationPolicy } from "./obligations";
import { formatOf, takesSeveral, valueSchema } from "./value-schemas";

export type Table1Answer = string[] | "not-applicable" | "not-yet-available";

/** An element's answers by Table 1 number, or by key for the register's own parameters. */
export type Table1Answers = Record<string, Table1Answer | undefined>;

function answerSchema(parameter: Parameter, format: Table1Format): z.ZodType<Table1Answer> {
  const values = z.array(valueSchema(format)).min(1);
  return z.union([z.enum(["not-applicable", "not-yet-available"]), takesSeveral(parameter) ? values : values.max(1)]);
}

function statementsOf(answers: Table1Answers): Statement[] {
  return Object.entries(answers).flatMap(([id, answer = []]) =>
    typeof answer === "string"
      ? { id, applicable: answer === "not-applicable" ? "N" : "NYA" }
      : answer.map((value) => ({ id, applicable: "Y", value })),
  );
}

/**
 * All of Table 1 for one kind of element: every format, and the obligations of its network type.
 * An issue's path starts with the parameter's number. The message of a gap is the name of its rule.
 */
export function elementSchema(kind: ElementKind, policy: ObligationPolicy = {}): z.ZodType<Table1Answers> {
  const shape = parametersOf(kind).flatMap((parameter) => {
    const format = formatOf(parameter);
    return format
      ? [[parameter.table1?.number ?? parameter.key, answerSchema(parameter, format).optional()] as const]
      : [];
  });
  return z.strictObject(Object.fromEntries(shape)).superRefine((answers, context) => {
    const values = Values.of(kind, statementsOf(answers));
    const type = networkTypeOf(values, defaultType(policy));
    for (const parameter of parametersOf(kind)) {
      const obligation = obligationIn({ values, onLink: false }, parameter, obligationByType(parameter, type, policy));
      const gap = obligation === "required" && gapIn(answerIn(values.entries(parameter.key)), parameter);
      if (gap && parameter.table1) context.addIssue({ code: "custom", path: [parameter.table1.number], message: gap });
    }
  });
}
