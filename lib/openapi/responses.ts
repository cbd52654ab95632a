import { FILE_TYPES } from "../formats/write-file";
import { problem } from "./answers/parts";
import { jsonSchemaOf, type JsonSchema } from "./json-schema";
import type { Operation } from "./operation";

export type Content = Record<string, { readonly schema?: JsonSchema; readonly example?: object }>;

export interface ResponseObject {
  readonly description: string;
  readonly content?: Content;
}

const MEANINGS = {
  200: "The answer.",
  201: "It was made.",
  202: "The work has begun.",
  204: "Done.",
  304: "The answer still has the ETag in If-None-Match.",
  400: "The request is not valid. `errors` names each field.",
  401: "The token is missing or wrong.",
  403: "The account may not do this.",
  404: "Something that the request names does not exist.",
  409: "It cannot be done as things stand.",
  413: "The body is too large.",
  422: "The request was understood, and its content refused.",
  429: "Over the operator's rate limit. Retry-After gives the seconds to wait.",
  503: "The database does not answer.",
} as const;

type Status = keyof typeof MEANINGS;

function contentOf({ answer, mediaType = "application/json", files = [] }: Operation): Content {
  const types = files.map((format) => (format === "pdf" ? "application/pdf" : FILE_TYPES[format].mediaType));
  return {
    ...(answer !== null && { [mediaType]: { schema: answer ? jsonSchemaOf(answer) : { type: "object" } } }),
    ...Object.fromEntries(types.map((type) => [type.replace(/;.*/, ""), {}])),
  };
}

function refusalsOf({ access, body, upload, refusals = [] }: Operation, hasParameters: boolean): Status[] {
  const hasBody = Boolean(body ?? upload);
  const follow: [Status, boolean][] = [
    [400, hasParameters || hasBody],
    [401, access !== undefined],
    [403, access !== undefined && access !== "optional"],
    [404, hasParameters || hasBody],
    [413, hasBody],
    [429, true],
  ];
  return [...follow.flatMap(([status, applies]) => (applies ? status : [])), ...refusals];
}

export function responsesOf(
  method: string,
  operation: Operation,
  names: readonly string[],
): Record<string, ResponseObject> {
  const response = (status: Status, content?: Content): [Status, ResponseObject] => [
    status,
    { description: MEANINGS[status], content },
  ];
  const problems = { "application/problem+json": { schema: jsonSchemaOf(problem) } };
  return Object.fromEntries([
    ...(operation.statuses ?? [200]).map((status) =>
      response(status, status === 204 ? undefined : contentOf(operation)),
    ),
    ...(method === "GET" && names.includes("edition") ? [response(304)] : []),
    ...refusalsOf(operation, names.length > 0).map((status) => response(status, problems)),
  ]);
}
