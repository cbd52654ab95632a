/** Browsers load this, so it imports types only. */
import type { ParameterObject } from "./parameters";

/** The path with its parameters filled in, and the query. An empty value is left out. */
export function addressOf(
  path: string,
  parameters: readonly Pick<ParameterObject, "name" | "in">[],
  valuesOf: (name: string) => readonly string[],
): string {
  const query = new URLSearchParams(
    parameters.flatMap(({ name, in: place }) =>
      place === "query"
        ? valuesOf(name)
            .filter(Boolean)
            .map((value) => [name, value])
        : [],
    ),
  );
  const filled = path.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(valuesOf(name).join()));
  return query.size > 0 ? `${filled}?${query.toString()}` : filled;
}

export interface Call {
  readonly method: string;
  readonly url: string;
  readonly hasToken: boolean;
  readonly json?: string;
  readonly fileName?: string;
}

const quoted = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** The token is never written out, so that the command can be passed on. */
export const curlCommand = ({ method, url, hasToken, json, fileName }: Call): string =>
  [
    `curl ${method === "GET" ? "" : `-X ${method} `}${quoted(url)}`,
    hasToken && '-H "Authorization: Bearer $TOKEN"',
    json && `-H 'Content-Type: application/json' -d ${quoted(json)}`,
    fileName && `--data-binary ${quoted(`@${fileName}`)}`,
  ]
    .filter(Boolean)
    .join(" \\\n  ");
