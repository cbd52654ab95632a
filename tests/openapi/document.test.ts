import { Validator } from "@seriousme/openapi-schema-validator";
import { describe, expect, test, vi } from "vitest";
import { addAccount } from "@/lib/access/accounts";
import { grantSchema } from "@/lib/access/grant";
import { createToken } from "@/lib/access/tokens";
import { problem } from "@/lib/openapi/answers/parts";
import { SUBJECTS } from "@/lib/openapi/document";
import { operationsIn, outlineOf } from "@/lib/openapi/outline";
import { addressOf, curlCommand } from "@/lib/openapi/request";
import { samplesOf } from "@/lib/openapi/samples";
import { platform, point, pointTrack, siding, tunnel } from "../support/elements";
import { call, registerOfHandlers, ROUTES } from "../support/handlers";
import { publish, withEnds } from "../support/register";
import { goodSection, goodTrack } from "../support/small-network";

// Outside Next there is no request to take a cookie from.
vi.mock("next/headers", () => ({ headers: async () => new Headers() }));

const register = await registerOfHandlers();
await publish(
  register,
  withEnds([
    goodSection("A", "B", { tracks: [goodTrack({ IPP_MaxSpeed: 160 }, { tunnels: [tunnel()] })] }),
    goodSection("B", "C"),
    point("A", { tracks: [pointTrack({}, { platforms: [platform()] })], sidings: [siding()] }),
  ]),
);
const samples = samplesOf(await register.snapshot());
const declared = Object.assign({}, ...SUBJECTS.map(({ operations }) => operations(samples)));
const document = await (await call("/api/v1/openapi.json")).json();
const operations = new Map(operationsIn(document).map((one) => [`${one.method} ${one.path}`, one]));

async function tokenOf(grant) {
  const [{ id }] = await addAccount(register.store, "test", `${grant.role}@example.net`, grantSchema.parse(grant));
  return (await createToken(register.store, "test", { id }, "test")).token;
}

const tokens = {
  editor: await tokenOf({ role: "editor", datasets: [samples.dataset] }),
  approver: await tokenOf({ role: "approver", state: samples.state }),
  undertaking: await tokenOf({ role: "undertaking", company: "1234" }),
  admin: await tokenOf({ role: "admin" }),
};
Object.assign(tokens, { account: tokens.admin, manager: tokens.approver });

/** Sends the document's own example, and holds the answer against what the document says of it. */
async function tryOut(line, values = {}, token = tokens[declared[line].access]) {
  const { method, path, parameters, requestBody, responses } = operations.get(line);
  const examples = { ...Object.fromEntries(parameters.map(({ name, example }) => [name, example])), ...values };
  const response = await call(
    addressOf(`/api/v1${path}`, parameters, (name) => [examples[name] ?? []].flat().map(String)),
    {
      method,
      headers: token ? { authorization: `Bearer ${token}` } : {},
      body: JSON.stringify(requestBody?.content["application/json"]?.example),
    },
  );
  const [type, text] = [response.headers.get("content-type")?.split(";")[0], await response.text()];
  expect(Object.keys(responses[response.status]?.content ?? {}), text).toContain(type);
  const body = type.endsWith("json") ? JSON.parse(text) : {};
  expect((response.ok ? declared[line].answer : problem)?.safeParse(body).error?.issues).toBeUndefined();
  return { status: response.status, tag: response.headers.get("etag"), body };
}

test("is valid OpenAPI 3.1, and every reference leads somewhere", async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
  const referred = Array.from(JSON.stringify(document).matchAll(/"\$ref":"(.*?)"/g), ([, target]) => target);
  expect(new Set(referred)).toEqual(
    new Set(Object.keys(document.components.schemas).map((name) => `#/components/schemas/${name}`)),
  );
  expect(new Set([...operations.values()].map(({ operationId }) => operationId)).size).toBe(operations.size);
});

test("has every route and method of app/api/v1, and no other: declare a new one in lib/openapi/subjects", async () => {
  const handlers = [];
  for (const { template, load } of ROUTES)
    for (const name of Object.keys(await load())) if (/^[A-Z]+$/.test(name)) handlers.push(`${name} ${template}`);
  expect([...operations.keys()].sort()).toEqual(handlers.sort());
});

test("shows list values, limits and what is required", () => {
  const [fields] = outlineOf(document.components.schemas.Train).forms;
  const outline = (name) => outlineOf(fields.find((field) => field.name === name).schema);
  expect(outline("energySystems")).toMatchObject({ type: "string[]", values: expect.arrayContaining(["DC 3kV"]) });
  expect(outline("maxSpeed").type).toBe("number > 0");
  const { parameters } = operations.get("GET /changes");
  expect(parameters.filter(({ required }) => required).map(({ name }) => name)).toEqual(["dataset"]);
  expect(parameters.find(({ name }) => name === "limit").schema).toMatchObject({ type: "integer", maximum: 1000 });
});

test("every example of a body is one that its route accepts", () => {
  const refused = Object.entries(declared).filter(([, { body }]) => body && !body[0].safeParse(body[1]).success);
  expect(refused.map(([line]) => line)).toEqual([]);
});

describe("each example that needs nothing made first works, and is answered as described", () => {
  const standsAlone = ([line, { parameters }]) =>
    parameters.every(({ required, example }) => !required || example !== undefined) &&
    !declared[line].upload &&
    declared[line].access !== "browser" &&
    line !== "POST /decisions";

  test.each([...operations].filter(standsAlone))("%s", async (line, { parameters, responses }) => {
    const { status, tag, body } = await tryOut(line);
    expect(status, body.detail).toBeLessThan(300);
    if (responses[304]) expect(tag).toMatch(/^W\/".+"$/);
    if (!body.items || line === "POST /search") return;
    expect(parameters.map(({ name }) => name)).toEqual(expect.arrayContaining(["cursor", "limit"]));
    expect((await tryOut(line, { limit: 0 })).body.errors).toMatchObject([{ field: "limit" }]);
    const first = (await tryOut(line, { limit: 1 })).body;
    expect([first.items, first.nextCursor !== null]).toEqual([body.items.slice(0, 1), body.total > 1]);
    if (first.nextCursor)
      expect((await tryOut(line, { limit: 1, cursor: first.nextCursor })).body.items).toEqual([body.items[1]]);
  });
});

test("the examples take a draft from its beginning to its publication", async () => {
  const { id } = (await tryOut("POST /drafts")).body;
  expect((await tryOut("POST /drafts/{id}/edits", { id })).body).toMatchObject({ status: "open", revision: 1 });
  await tryOut("POST /drafts/{id}/check", { id });
  const status = async () => (await tryOut("GET /drafts/{id}", { id })).body.status;
  await vi.waitFor(async () => expect(await status()).toBe("ready"), { timeout: 60_000 });
  for (const part of ["findings", "changes"])
    expect((await tryOut(`GET /drafts/{id}/${part}`, { id })).status).toBe(200);
  expect((await tryOut("POST /drafts/{id}/submit", { id }, null)).status).toBe(401);
  expect((await tryOut("POST /drafts/{id}/submit", { id })).body.status).toBe("submitted");
  expect((await tryOut("POST /drafts/{id}/publish", { id })).body.status).toBe("published");
});

test("an export is not written again for a caller who has it, until there is a new release", async () => {
  const address = `/api/v1/datasets/${samples.dataset}/export`;
  const headers = { "if-none-match": (await call(address)).headers.get("etag") };
  expect((await call(address, { headers })).status).toBe(304);
  await publish(register, withEnds([goodSection("A", "B"), goodSection("B", "D")]));
  expect((await call(address, { headers })).status).toBe(200);
});

test("the command for curl is safe to paste", () => {
  expect(curlCommand({ method: "POST", url: "http://localhost/a?b=1&c=2", hasToken: false, json: `"'s"` })).toBe(
    `curl -X POST 'http://localhost/a?b=1&c=2' \\\n  -H 'Content-Type: application/json' -d '"'\\''s"'`,
  );
});
