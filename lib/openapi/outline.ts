/** The document as the reference page lists it. */
import type { OpenApiDocument, OperationObject } from "./document";
import type { JsonSchema } from "./json-schema";

export interface Listed extends OperationObject {
  readonly method: string;
  readonly path: string;
}

export const operationsIn = ({ paths }: OpenApiDocument): Listed[] =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, method: method.toUpperCase(), path })),
  );

export interface Outline {
  /** Such as "string[]", or "integer | null". */
  readonly type: string;
  /** The named schemas that it is, or is a list of. */
  readonly references: readonly string[];
  readonly values: readonly string[];
  /** The objects that it can be, or be a list of. */
  readonly forms: readonly (readonly Field[])[];
}

export interface Field {
  readonly name: string;
  readonly required: boolean;
  readonly schema: JsonSchema;
}

const isSchema = (candidate: JsonSchema["items"]): candidate is JsonSchema =>
  typeof candidate === "object" && !Array.isArray(candidate);

const fieldsOf = ({ properties = {}, required = [], additionalProperties }: JsonSchema): Field[] =>
  [...Object.entries(properties), ["*", additionalProperties] as const].flatMap(([name, schema]) =>
    isSchema(schema) && (name !== "*" || schema.type) ? { name, required: required.includes(name), schema } : [],
  );

function rangeOf({ minimum, exclusiveMinimum, maximum }: JsonSchema): string {
  const limits = Object.entries({ "≥": minimum, ">": exclusiveMinimum, "≤": maximum });
  return limits.map(([sign, limit]) => (typeof limit === "number" ? ` ${sign} ${limit}` : "")).join("");
}

export function outlineOf(schema: JsonSchema): Outline {
  const options = (schema.anyOf ?? schema.oneOf)?.map(outlineOf);
  if (options)
    return {
      type: [...new Set(options.map(({ type }) => type))].join(" | "),
      references: options.flatMap(({ references }) => references),
      values: [...new Set(options.flatMap(({ values }) => values))],
      forms: options.flatMap(({ forms }) => forms),
    };
  if (isSchema(schema.items)) {
    const item = outlineOf(schema.items);
    return { ...item, type: item.type.includes(" ") ? `(${item.type})[]` : `${item.type}[]` };
  }
  const reference = schema.$ref?.split("/").at(-1);
  const fields = fieldsOf(schema);
  return {
    type: reference ?? schema.format ?? [schema.type ?? "any"].flat().join(" | ") + rangeOf(schema),
    references: reference ? [reference] : [],
    values: (schema.enum ?? (schema.const === undefined ? [] : [schema.const])).map(String),
    forms: fields.length > 0 ? [fields] : [],
  };
}
