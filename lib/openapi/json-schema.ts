/** Zod schemas as JSON Schema 2020-12, the dialect of OpenAPI 3.1. */
import { z } from "zod";
import { composedTrainSchema } from "../compatibility/composed-train";
import { vehicleTypeSchema } from "../compatibility/vehicles/vehicle";
import { commandSchema } from "../editing/commands";
import { routeQuestionSchema } from "../retrieval/routes/question";
import { searchFields, searchSchema } from "../retrieval/search/question";
import { citedRelease, problem } from "./answers/parts";
import { draft } from "./answers/drafts";
import { finding, member, value } from "./answers/elements";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** Written once, and referred to wherever they occur. */
const NAMES = new Map<z.core.$ZodType, string>([
  [composedTrainSchema, "Train"],
  [vehicleTypeSchema, "VehicleType"],
  [routeQuestionSchema, "RouteQuestion"],
  [searchSchema, "Search"],
  [searchFields.where.unwrap().element, "Condition"],
  [commandSchema, "Command"],
  [citedRelease, "CitedRelease"],
  [member, "Member"],
  [value, "Value"],
  [finding, "Finding"],
  [draft, "Draft"],
  [problem, "Problem"],
]);

const referenceTo = (name: string): JsonSchema => ({ $ref: `#/components/schemas/${name}` });

function convert(root: z.core.$ZodType): JsonSchema {
  const converted = z.toJSONSchema(root, {
    io: "input",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      const name = zodSchema === root ? undefined : NAMES.get(zodSchema);
      if (name) {
        for (const key of Object.keys(jsonSchema)) Reflect.deleteProperty(jsonSchema, key);
        Object.assign(jsonSchema, referenceTo(name));
      }
      // Zod spells out the limits of a safe integer, and the pattern behind a format. Neither helps a reader.
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      if (jsonSchema.format?.startsWith("date")) delete jsonSchema.pattern;
      // The parser has a schema for each level of a condition, to limit its depth.
      for (const key of NAMES.get(root) === "Condition" ? ["and", "or", "where"] : [])
        if (jsonSchema.properties?.[key])
          jsonSchema.properties[key] = { type: "array", items: referenceTo("Condition") };
    },
  });
  delete converted.$schema;
  return converted;
}

export function jsonSchemaOf(schema: z.core.$ZodType): JsonSchema {
  const name = NAMES.get(schema);
  return name ? referenceTo(name) : convert(schema);
}

export const namedSchemas = (): Record<string, JsonSchema> =>
  Object.fromEntries(Array.from(NAMES, ([schema, name]) => [name, convert(schema)]));
