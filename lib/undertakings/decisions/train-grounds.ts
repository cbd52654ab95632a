/** What of the train stands behind a decision. */
import type { ComposedTrain } from "../../compatibility/composed-train";
import type { RuleResult } from "../../compatibility/outcome";
import { ruleById } from "../../compatibility/rule-book";
import { trainSchema } from "../../compatibility/train";
import { onceEach, remembered } from "../../network/once";
import { digest } from "../../retrieval/open-questions/doubts";

const FIELDS: ReadonlySet<string> = new Set(Object.keys(trainSchema.shape));

const isPlain = (value: unknown): boolean => typeof value !== "object";

/** The same text for the same values, in whatever order they were given. Vehicles keep theirs: the first one leads. */
function canonical(value: unknown, isLeftOut: (key: string) => boolean): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value))
    return value.every(isPlain) ? value.map(String).sort() : value.map((item) => canonical(item, isLeftOut));
  return Object.entries(value)
    .filter(([key, part]) => part !== undefined && !isLeftOut(key))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, part]) => [key, canonical(part, FIELDS.has(key) ? () => false : isLeftOut)]);
}

/**
 * The fields that the rule reads, or null for the whole train. Two trains that both lack a value need not have the
 * same one, a document may ask anything of a train, and a link or lapsed data stands in for every rule.
 */
function fieldsBehind({ rule, cause }: RuleResult): readonly string[] | null {
  const fields = ruleById(rule)?.fields ?? [];
  return fields.length > 0 && (cause === "register" || cause === "relation") ? fields : null;
}

const groundsByRule = onceEach<ComposedTrain, Map<string, string>>(() => new Map());

export function trainGrounds(train: ComposedTrain, result: RuleResult): string {
  const fields = fieldsBehind(result);
  const key = fields ? result.rule : "";
  const isLeftOut = (name: string): boolean => fields !== null && FIELDS.has(name) && !fields.includes(name);
  return remembered(groundsByRule(train), key, () => digest(JSON.stringify(canonical(train, isLeftOut))));
}
