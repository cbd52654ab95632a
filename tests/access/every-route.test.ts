/** Tries every row of who-may-write.ts as every role, against the built portal. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { createToken } from "@/lib/access/tokens";
import { writeRinfXml } from "@/lib/formats/rinf-xml/write";
import { point } from "../support/elements";
import { rinf } from "../support/portal";
import { withEnds } from "../support/register";
import { goodSection } from "../support/small-network";
import { openPortal } from "./visitors";
import { DRAFT_QUERIES, QUESTIONS, ROLES, SEGMENTS, WRITES } from "./who-may-write";

const ROOT = path.join(import.meta.dirname, "../..");
const filesIn = (folder, name) =>
  readdirSync(path.join(ROOT, folder), { recursive: true })
    .map((file) => path.posix.join(folder, file.replaceAll("\\", "/")))
    .filter((file) => name.test(file));
const addressOf = (file) => path.posix.dirname(file.slice("app".length)).replace(/\/\(.*?\)/g, "");

const handlers = [];
for (const file of filesIn("app", /\/route\.tsx?$/)) {
  const methods = Object.keys(await import(path.join(ROOT, file))).filter((name) => /^[A-Z]+$/.test(name));
  handlers.push(...methods.map((method) => `${method} ${addressOf(file)}`));
}

async function xmlWith(name) {
  // With a last day, the page for renewals names it too.
  const validity = { start: null, end: "2999-12-31" };
  const elements = withEnds([goodSection("A", "B"), point("A", { name, validity })]);
  let text = "";
  for await (const piece of writeRinfXml({ state: "NL", version: "1" }, elements)) text += piece;
  return Buffer.from(text);
}

const portal = await openPortal();
writeFileSync(path.join(portal.folder, "first.xml"), await xmlWith("Published"));
rinf(portal.folder, "import", path.join(portal.folder, "first.xml"));

const people = { anonymous: { browser: await portal.visitor(), program: await portal.visitor() } };
for (const [name, grant] of Object.entries(ROLES)) people[name] = await portal.member(grant);
const asEditor = people.editor.program;

const scene = {
  invite: portal.invite,
  asEditor,
  file: await xmlWith("Uploaded"),
  openDraft: async () => (await asEditor("POST /api/v1/drafts?dataset=NL-0084&from=release")).body.id,
  async checkedDraft(name = crypto.randomUUID()) {
    const { id } = (await asEditor(`POST /api/v1/drafts?dataset=NL-0084&name=${name}`, await xmlWith(name))).body;
    const status = async () => (await asEditor(`GET /api/v1/drafts/${id}`)).body.status;
    await vi.waitFor(async () => expect(await status()).toBe("ready"), { timeout: 60_000 });
    return id;
  },
  async submittedDraft() {
    const id = await scene.checkedDraft();
    await asEditor(`POST /api/v1/drafts/${id}/submit`, {});
    return id;
  },
  editorsToken: async () => (await createToken(portal.store, "test", { id: people.editor.id }, "spare")).id,
};

const inScene = (value) => (typeof value === "function" ? value(scene) : value);
const filled = (line, id, query) =>
  line.replace("[id]", id).replace(/\w+\/\[.+?\]/g, (part) => SEGMENTS[part]) + (query ? `?${query}` : "");

async function prepared(handler, { id = scene.openDraft, query, body = {} }) {
  const line = filled(handler, handler.includes("[id]") && (await inScene(id)), await inScene(query));
  return [line, await inScene(body)];
}

/** A check that an earlier row started may still add to the audit log. */
const checksEnded = () =>
  vi.waitUntil(async () => (await portal.store.database.draft.count({ where: { status: "checking" } })) === 0, 60_000);

const callers = Object.keys(people).flatMap((name) => ["browser", "program"].map((way) => ({ name, way })));
const refusalFor = (name) => (name === "anonymous" ? 401 : 403);

test("the table has every handler that is not a GET, and no other", () => {
  const listed = [...WRITES.map(([handler]) => handler), ...QUESTIONS];
  expect(handlers.filter((handler) => !/^(GET|HEAD) /.test(handler)).sort()).toEqual(listed.sort());
});

test("there is no server action to write past the table", () => {
  const sources = ["app", "components", "lib"].flatMap((folder) => filesIn(folder, /\.tsx?$/));
  expect(sources.filter((file) => /["']use server["']/.test(readFileSync(path.join(ROOT, file), "utf8")))).toEqual([]);
});

test.for(WRITES)("%s is open to %j alone, and not from another site", async ([handler, allowed, how = {}]) => {
  const may = ({ name, way }) => allowed.includes(name) && (how.by ?? way) === way;
  const call = await prepared(handler, how);
  await checksEnded();
  const entries = await portal.store.database.auditEntry.count();
  for (const { name, way } of callers.filter((caller) => !may(caller)))
    expect((await people[name][way](...call)).status, `${name} by ${way}`).toBe(refusalFor(name));
  for (const headers of [{ origin: "https://elsewhere.example" }, { "sec-fetch-site": "same-site" }])
    expect((await people[allowed.at(-1)].browser(...call, headers)).text).toContain("another site");
  expect(await portal.store.database.auditEntry.count()).toBe(entries);

  for (const name of allowed) {
    const own = name === allowed[0] ? call : await prepared(handler, how);
    const { status, text } = await people[name][how.by ?? "program"](...own);
    expect(String(status), `${name}: ${text}`).toMatch(how.status ? String(how.status) : /^2/);
  }
});

describe("a draft", () => {
  const SECRET = "Unannounced";
  let id;
  beforeAll(async () => void (id = await scene.checkedDraft(SECRET)));
  const isInsider = ({ name }) => name === "editor" || name === "approver";
  const reads = handlers.filter((handler) => handler.startsWith("GET /api/v1/drafts/[id]"));
  const pages = filesIn("app", /\/page\.tsx$/)
    .map((file) => `GET ${addressOf(file)}`)
    .filter((page) => page.startsWith("GET /drafts/[id]"));

  test.each(reads)("%s answers only its editor and its approver", async (handler) => {
    const line = filled(handler, id, DRAFT_QUERIES[handler]);
    expect((await asEditor(line)).status).toBe(200);
    for (const { name, way } of callers.filter((caller) => !isInsider(caller)))
      expect((await people[name][way](line)).status, `${name} by ${way}`).toBe(refusalFor(name));
  });

  test.each(["GET /api/v1/drafts", "GET /api/v1/audit", "GET /audit", "GET /manage", ...pages])(
    "%s shows it to nobody else",
    async (page) => {
      const line = filled(page, id, DRAFT_QUERIES[page]);
      expect((await people.editor.browser(line)).text).toContain(SECRET);
      for (const { name, way } of callers.filter((caller) => !isInsider(caller)))
        expect((await people[name][way](line)).text.includes(SECRET), `${name} by ${way}`).toBe(false);
    },
  );

  test("is open to its approver, and not in the register", async () => {
    expect((await people.approver.program(`GET /api/v1/drafts/${id}`)).text).toContain(SECRET);
    expect((await asEditor(`GET /api/v1/points?q=${SECRET}`)).body.items).toEqual([]);
  });
});
