import { z } from "zod";
import { ELEMENT_KINDS } from "../catalogue/element-kinds";
import { FINDING_RULES, type Finding } from "./findings";

const count = z.int().nonnegative();
const ruleSchema = z.enum(FINDING_RULES);

const findingSchema = z.object({
  rule: ruleSchema,
  element: z.object({ kind: z.enum(ELEMENT_KINDS), path: z.array(z.string()).readonly() }).optional(),
  parameter: z.string().optional(),
  value: z.string().optional(),
  expected: z.string().optional(),
  line: z.number().optional(),
  cell: z.object({ sheet: z.string(), row: z.number(), column: z.string().optional() }).optional(),
}) satisfies z.ZodType<Finding>;

const groupSchema = z.object({
  rule: ruleSchema,
  severity: z.enum(["error", "gap", "warning"]),
  kind: z.enum(ELEMENT_KINDS).optional(),
  parameter: z.string().optional(),
  count,
  examples: z.array(findingSchema),
});

export const reportSchema = z.object({
  errors: count,
  /** Without `gapsBeyondXml`. */
  gaps: count,
  gapsBeyondXml: count,
  warnings: count,
  completeness: z.object({ required: count, met: count }),
  groups: z.array(groupSchema),
});

export type Report = z.infer<typeof reportSchema>;
export type FindingGroup = z.infer<typeof groupSchema>;
export type Completeness = Report["completeness"];
