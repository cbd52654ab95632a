/** How an operation of the API is declared. The schemas of requests are the ones that the routes parse with. */
import type { z } from "zod";
import type { ExportFormat } from "../formats/write-file";
import { downloadQuerySchema } from "../retrieval/requests";
import type { Samples } from "./samples";

export const ACCESS = {
  optional: "A token is optional. An undertaking's token brings in its own fleet and decisions.",
  account: "Needs an account.",
  browser: "Needs a signed-in browser. A token is refused.",
  editor: "Needs an editor of the dataset.",
  approver: "Needs an approver of the member state.",
  manager: "Needs an editor of the dataset, or an approver of its member state.",
  undertaking: "Needs an account of a railway undertaking, and concerns that undertaking alone.",
  admin: "Needs an administrator.",
} as const;

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

export interface Operation {
  readonly summary: string;
  readonly description?: string;
  /** Without it, anybody may ask. */
  readonly access?: keyof typeof ACCESS;
  /** Those of the path and of the query. One that the path names and no schema has is a string. */
  readonly parameters?: readonly z.ZodObject[];
  /** Values for the parameters, with which the request works. */
  readonly example?: Readonly<Record<string, string | number | readonly string[]>>;
  readonly body?: readonly [schema: z.ZodType, example: object];
  /** The body is a file of one of these media types. */
  readonly upload?: readonly string[];
  /** By default 200. */
  readonly statuses?: readonly (200 | 201 | 202 | 204)[];
  /** By default a JSON object. Null where the answer is never JSON. */
  readonly answer?: z.ZodType | null;
  /** Where the answer is not application/json. */
  readonly mediaType?: string;
  /** The files that it gives instead. */
  readonly files?: readonly (ExportFormat | "pdf")[];
  /** Beside those that follow from its parameters, body and access. */
  readonly refusals?: readonly (409 | 422 | 503)[];
}

export interface Subject {
  readonly name: string;
  readonly description: string;
  readonly operations: (samples: Samples) => Readonly<Record<`${Method} /${string}`, Operation>>;
}

/** It also answers with a workbook, or with one table of it as CSV. */
export const orReport = (operation: Operation): Operation => ({
  ...operation,
  parameters: [...(operation.parameters ?? []), downloadQuerySchema],
  files: ["xlsx", "csv"],
});

export const FILE = ["application/octet-stream"];
