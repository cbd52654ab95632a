/** What the manual and the page say of the rules, as it follows from the rules themselves. */
import { PARAMETERS, type ParameterKey } from "../catalogue/catalogue";
import { ROUTE_CHECK_PROPERTIES, type Unread } from "./ontology";
import { RULES } from "./rule-book";
import type { RuleFacts } from "./rule-facts";

export interface ParameterRow {
  readonly key: ParameterKey;
  readonly name: string;
  readonly numbers: readonly string[];
  readonly xmlId: string | undefined;
}

export interface RuleRow extends Pick<RuleFacts, "id" | "fields" | "secondary"> {
  readonly parameters: readonly ParameterRow[];
  readonly sources: readonly ("appendix" | "table1" | "xml" | "own")[];
  readonly standard: string | undefined;
}

export interface PropertyRow {
  readonly property: string;
  readonly xmlId: string | null;
  readonly rules: readonly string[];
  readonly unread: Unread | undefined;
}

const STANDARDS: Readonly<Record<string, string>> = { load: "EN 15528", gauge: "EN 15273" };

/** Other rules read these only to know whether they apply. */
const CONTEXT: readonly ParameterKey[] = ["contactLineSystem", "energySupply", "detectionSystem", "maxSpeed"];

function parameterRow(rule: string, key: ParameterKey): ParameterRow {
  const all = PARAMETERS.filter((parameter) => parameter.key === key);
  const there = all.filter(({ element }) => (element === "point-track") === (rule === "point-track"));
  const numbers = there.flatMap(({ table1 }) => table1?.number ?? []);
  return { key, name: all[0]?.name ?? key, numbers, xmlId: all.find(({ xml }) => xml)?.xml?.id };
}

function ruleRow({ id, fields, secondary, parameters: keys }: RuleFacts): RuleRow {
  const parameters = keys.map((key) => parameterRow(id, key));
  const [subject] = parameters;
  const inAppendix = parameters.some(
    ({ key, xmlId }) =>
      (key === subject?.key || !CONTEXT.includes(key)) && ROUTE_CHECK_PROPERTIES.some(([, used]) => used === xmlId),
  );
  const origin = subject?.numbers.length ? "table1" : "xml";
  const sources: RuleRow["sources"] = subject ? [...(inAppendix ? (["appendix"] as const) : []), origin] : ["own"];
  return { id, fields, secondary, parameters, sources, standard: STANDARDS[id] };
}

export const ruleRows = (): RuleRow[] => RULES.map(ruleRow);

export function propertyRows(): PropertyRow[] {
  const rules = ruleRows();
  return ROUTE_CHECK_PROPERTIES.map(([property, xmlId, unread]) => ({
    property,
    xmlId,
    unread,
    rules: rules.filter(({ parameters }) => parameters.some((read) => read.xmlId === xmlId)).map(({ id }) => id),
  }));
}
