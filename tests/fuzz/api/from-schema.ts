/** Values that a JSON Schema allows, most of them at its edges. They reach the fields that no example has. */
import { Verbatim } from "../mutation/json";
import { ODD_DAYS, ODD_MOMENTS, ODD_NUMBERS, oddText, TRICKY_NAME } from "../mutation/odd-values";
import { document, samples } from "./scene";

const KNOWN = [
  [/^(from|to|via|start|end|point|depot|stop|at|changeAt)s?$|Points?$/, ["A", "B", "C"]],
  [/^(id|section|like|against)s?$|Sections?$/, [samples.section, "A", "1"]],
  [/^states?$|States?$|^areaOfUse$/, [samples.state, "BE"]],
  [/^dataset/, [samples.dataset]],
  [/^(parameter|columns|sort)/, ["IPP_MaxSpeed", "1.1.1.1.2.4", "ECS_VoltFreq", "ILL_GradProfile", "IPL_Length"]],
  [/^(change)?train$/i, ["freight", '{"maxSpeed":100}']],
  [/^/, ["1", "0084", "NL", "A", "2024-01-25", "5,52,6,53"]],
];

/** Elements that a command can edit. */
const TARGETS = [
  { kind: "section", id: samples.section },
  { kind: "section-track", id: samples.section, path: [TRICKY_NAME] },
  { kind: "point", id: "B" },
  { kind: "point-track", id: "A", path: ["1"] },
];

const resolved = (schema) => (schema.$ref ? document.components.schemas[schema.$ref.split("/").at(-1)] : schema);

function numberOf({ minimum, exclusiveMinimum, maximum, type }, { pick, oneIn }) {
  const least = minimum ?? (exclusiveMinimum === undefined ? -1 : exclusiveMinimum + (type === "integer" ? 1 : 1e-9));
  if (maximum === undefined && oneIn(3)) return new Verbatim(pick(ODD_NUMBERS));
  return pick([least, least + 1, least + 2, maximum ?? 100]);
}

function textOf({ format, maxLength }, name, dice) {
  if (format === "date") return dice.pick(["2024-01-25", dice.pick(ODD_DAYS)]);
  if (format === "date-time") return dice.pick(ODD_MOMENTS);
  return dice.oneIn(3) ? oddText(dice).slice(0, maxLength) : dice.pick(KNOWN.find(([is]) => is.test(name))[1]);
}

/** Where there is an `example`, most of it is kept, so that the value still names things that exist. */
export function valueOf(given, name, dice, example = undefined, depth = 0) {
  if (name === "target" && !dice.oneIn(4)) return dice.pick(TARGETS);
  const schema = resolved(given);
  const options = schema.anyOf ?? schema.oneOf;
  const isLeaf = typeof example !== "object" || options;
  if (example !== undefined && depth > 0 && isLeaf && !dice.oneIn(options ? 2 : 6)) return example;
  if (options) return valueOf(dice.pick(options), name, dice, undefined, depth);
  if (schema.enum ?? "const" in schema) return dice.pick(schema.enum ?? [schema.const]);
  const inner = (part, key, own) => valueOf(part, key, dice, own, depth + 1);
  switch (dice.pick([schema.type].flat())) {
    case "object": {
      const { properties = {}, required = [], propertyNames = {}, additionalProperties: other } = schema;
      const fields = Object.entries(properties);
      const isChosen = ([key]) => required.includes(key) || (depth < 6 && dice.below(fields.length + 2) < 3);
      const members = fields.filter((field) => example?.[field[0]] !== undefined || isChosen(field));
      if (other && fields.length === 0) members.push([inner({ type: "string", ...propertyNames }, "parameter"), other]);
      return Object.fromEntries(members.map(([key, part]) => [key, inner(part, key, example?.[key])]));
    }
    case "array": {
      const length = example?.length ?? Math.max(schema.minItems ?? 0, depth < 6 ? dice.below(3) : 0);
      const items = schema.prefixItems ?? Array(length).fill(schema.items ?? {});
      return items.map((item, index) => inner(item, name, example?.[index]));
    }
    case "number":
    case "integer":
      return numberOf(schema, dice);
    case "boolean":
      return dice.oneIn(2);
    case "null":
      return null;
    default:
      return textOf(schema, name, dice);
  }
}

/** Whether a value of this schema can hold an address for the portal to fetch. */
export const holdsAddress = (schema, seen = new Set()) =>
  typeof schema === "object" &&
  schema !== null &&
  !seen.has(schema) &&
  (schema.format === "uri" || Object.values(resolved(schema)).some((inner) => holdsAddress(inner, seen.add(schema))));
