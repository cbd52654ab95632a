/**
 * Clients rely on every name in promised-names.txt. A new name fails nothing.
 * To promise the new ones too: `RINF_PROMISE=1 npm run test:unit -- promised-names`, which never removes a line.
 */
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { openApiDocument } from "@/lib/openapi/document";
import { operationsIn, outlineOf } from "@/lib/openapi/outline";
import { samplesOf } from "@/lib/openapi/samples";

const LIST = path.join(import.meta.dirname, "promised-names.txt");

/** A named schema's fields are listed once, under its own name. */
function fieldNames(owner, schema = {}) {
  const { references, forms } = outlineOf(schema);
  return [
    owner,
    ...references.map((name) => `${owner} is ${name}`),
    ...forms.flat().flatMap((field) => fieldNames(`${owner}.${field.name}`, field.schema)),
  ];
}

const contentNames = (owner, content = {}) =>
  Object.entries(content).flatMap(([type, { schema }]) =>
    type === "application/json" ? fieldNames(owner, schema) : `${owner} as ${type}`,
  );

function namesIn(document) {
  const ofRoutes = operationsIn(document).flatMap(({ method, path, parameters, requestBody, responses }) => {
    const route = `${path} ${method}`;
    const successes = Object.entries(responses).filter(([status]) => status.startsWith("2"));
    return [
      route,
      ...parameters.map((parameter) => `${route} ${parameter.in} ${parameter.name}`),
      ...contentNames(`${route} body`, requestBody?.content),
      ...successes.flatMap(([, { content }]) => contentNames(`${route} answer`, content)),
    ];
  });
  const ofSchemas = Object.entries(document.components.schemas).flatMap(([name, schema]) => fieldNames(name, schema));
  return new Set([...ofRoutes, ...ofSchemas]);
}

const document = openApiDocument("http://localhost", samplesOf({ network: { sections: [] } }));
const promised = () => readFileSync(LIST, "utf8").split(/\r?\n/).filter(Boolean);

function missingFrom(other) {
  const names = namesIn(other);
  return promised().filter((name) => !names.has(name));
}

if (process.env.RINF_PROMISE)
  writeFileSync(LIST, `${[...new Set([...promised(), ...namesIn(document)])].sort().join("\n")}\n`);

test("no route, parameter or field that was promised has disappeared", () => {
  expect(missingFrom(document)).toEqual([]);
});

test("each of them would be missed, and a new one is let be", () => {
  const changed = structuredClone(document);
  const { paths, components } = changed;
  paths["/well"] = paths["/health"];
  delete paths["/health"];
  paths["/changes"].get.parameters.find(({ name }) => name === "dataset").name = "network";
  delete paths["/drafts/{id}/return"].post.requestBody.content["application/json"].schema.properties.comment;
  delete components.schemas.Train.properties.maxSpeed;
  expect(missingFrom(changed).filter((name) => !name.startsWith("/health GET "))).toEqual([
    "/changes GET query dataset",
    "/drafts/{id}/return POST body.comment",
    "/health GET",
    "Train.maxSpeed",
  ]);
});
