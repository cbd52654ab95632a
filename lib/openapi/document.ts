/** The OpenAPI 3.1 document of /api/v1. */
import { LRUCache } from "lru-cache";
import { jsonSchemaOf, namedSchemas, type JsonSchema } from "./json-schema";
import { ACCESS, type Operation, type Subject } from "./operation";
import { parametersOf, type ParameterObject } from "./parameters";
import { responsesOf, type Content, type ResponseObject } from "./responses";
import type { Samples } from "./samples";
import { administration } from "./subjects/administration";
import { board } from "./subjects/board";
import { briefings } from "./subjects/briefings";
import { drafts } from "./subjects/drafts";
import { engineering } from "./subjects/engineering";
import { ertmsRules } from "./subjects/ertms-rules";
import { gis } from "./subjects/gis";
import { messages } from "./subjects/messages";
import { monitoring } from "./subjects/monitoring";
import { orders } from "./subjects/orders";
import { portal } from "./subjects/portal";
import { register } from "./subjects/register";
import { routes } from "./subjects/routes";
import { undertakings } from "./subjects/undertakings";

export const API_PATH = "/api/v1";

export const SUBJECTS: readonly Subject[] = [
  register,
  routes,
  engineering,
  monitoring,
  gis,
  undertakings,
  messages,
  board,
  briefings,
  ertmsRules,
  orders,
  drafts,
  administration,
  portal,
];

export interface OperationObject {
  readonly operationId: string;
  readonly tags: readonly string[];
  readonly summary: string;
  readonly description?: string;
  readonly security: readonly Readonly<Record<string, readonly string[]>>[];
  readonly parameters: readonly ParameterObject[];
  readonly requestBody?: { readonly required: boolean; readonly content: Content };
  readonly responses: Readonly<Record<string, ResponseObject>>;
}

export interface OpenApiDocument {
  readonly openapi: string;
  readonly info: object;
  readonly servers: readonly { readonly url: string }[];
  readonly tags: readonly Pick<Subject, "name" | "description">[];
  readonly paths: Readonly<Record<string, Readonly<Record<string, OperationObject>>>>;
  readonly components: { readonly schemas: Readonly<Record<string, JsonSchema>>; readonly securitySchemes: object };
}

const INFO = {
  title: "RINF Portal",
  version: "1",
  description:
    "A register of European railway infrastructure (Commission Decision 2011/633/EU). Reading needs no account. " +
    "Lengths of line are whole metres. A parameter is named by its Table 1 number or its XML ID, " +
    "and a list value by its label. Answers may gain fields.",
  license: { name: "European Union Public Licence 1.2", identifier: "EUPL-1.2" },
};

const SECURITY_SCHEMES = {
  token: { type: "http", scheme: "bearer", description: "From the account page, or from `rinf token create`." },
  session: { type: "apiKey", in: "header", name: "Cookie", description: "A browser that is signed in to the portal." },
};

function securityOf({ access }: Operation): OperationObject["security"] {
  const [token, session] = [{ token: [] }, { session: [] }];
  if (!access) return [];
  if (access === "browser") return [session];
  return access === "optional" ? [{}, token, session] : [token, session];
}

function requestBodyOf({ body, upload }: Operation): OperationObject["requestBody"] {
  if (upload) return { required: false, content: Object.fromEntries(upload.map((type) => [type, {}])) };
  if (!body) return undefined;
  const [schema, example] = body;
  return { required: true, content: { "application/json": { schema: jsonSchemaOf(schema), example } } };
}

/** GET /points/{id} is getPointsById. */
const idOf = (method: string, path: string): string =>
  method.toLowerCase() + path.replaceAll("{", "by/").replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase());

function operationObject(tag: string, method: string, path: string, operation: Operation): OperationObject {
  const { summary, description, access } = operation;
  const parameters = parametersOf(path, operation);
  return {
    operationId: idOf(method, path),
    tags: [tag],
    summary,
    description: [description, access && ACCESS[access]].filter(Boolean).join(" ") || undefined,
    security: securityOf(operation),
    parameters,
    requestBody: requestBodyOf(operation),
    responses: responsesOf(
      method,
      operation,
      parameters.map(({ name }) => name),
    ),
  };
}

function build(samples: Samples): Omit<OpenApiDocument, "servers"> {
  const paths: Record<string, Record<string, OperationObject>> = {};
  for (const { name, operations } of SUBJECTS)
    for (const [line, operation] of Object.entries(operations(samples))) {
      const [method = "", path = ""] = line.split(" ");
      (paths[path] ??= {})[method.toLowerCase()] = operationObject(name, method, path, operation);
    }
  return {
    openapi: "3.1.0",
    info: INFO,
    tags: SUBJECTS.map(({ name, description }) => ({ name, description })),
    paths,
    components: { schemas: namedSchemas(), securitySchemes: SECURITY_SCHEMES },
  };
}

const BUILT = new LRUCache<string, Omit<OpenApiDocument, "servers">, Samples>({
  max: 1,
  memoMethod: (_key, _stale, { context }) => build(context),
});

export const openApiDocument = (origin: string, samples: Samples): OpenApiDocument => ({
  ...BUILT.memo(JSON.stringify(samples), { context: samples }),
  servers: [{ url: origin + API_PATH }],
});
