import { z } from "zod";
import { jsonSchemaOf, type JsonSchema } from "./json-schema";
import type { Operation } from "./operation";

export interface ParameterObject {
  readonly name: string;
  readonly in: "path" | "query";
  readonly required: boolean;
  readonly description?: string;
  readonly schema: JsonSchema;
  readonly example?: string | number | readonly string[];
}

/** Names that mean the same in every query. */
const MEANINGS: Readonly<Record<string, string>> = {
  date: "The day on which the network is read. By default today, in UTC.",
  datetime: "The day on which the network is read, as a date or a time. Of an interval, the day nearest to today.",
  edition: "An edition of the register. By default the newest.",
  cursor: "Where the page begins: the `nextCursor` of the page before.",
  limit: "The most items in one page. At most 1000.",
  format: "The format of the answer.",
  table: "For CSV: which table of the workbook, counted from 1.",
  bbox: "West, south, east and north, in degrees of WGS 84.",
  state: "A member state's code, such as NL.",
  dataset: "A dataset's id, such as NL-0084.",
  q: "Text to look for.",
  search: "A search, as the JSON that `POST /search` takes.",
  fingerprint: "The network that the map has drawn. Another one is a 404.",
};

export function parametersOf(path: string, { parameters = [], example = {} }: Operation): ParameterObject[] {
  const inPath = Array.from(path.matchAll(/(?<=\{)\w+/g), ([name]) => name);
  const fields = new Map<string, z.core.$ZodType>([
    ...inPath.map((name) => [name, z.string()] as const),
    ...parameters.flatMap(({ shape }) => Object.entries<z.core.$ZodType>(shape)),
  ]);
  return Array.from(fields, ([name, field]) => {
    const { description, ...schema } = jsonSchemaOf(field);
    const isInPath = inPath.includes(name);
    return {
      name,
      in: isInPath ? "path" : "query",
      required: isInPath || !z.safeParse(field, undefined).success,
      description: description ?? (isInPath ? undefined : MEANINGS[name]),
      schema,
      example: example[name],
    };
  });
}
