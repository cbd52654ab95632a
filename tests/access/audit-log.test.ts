import { expect, test } from "vitest";
import { readAudit } from "@/lib/access/audit-log";
import { actionWords, detailWords } from "@/lib/language/audit-words";
import { recordAudit } from "@/lib/store/audit";
import { section } from "../support/elements";
import { newRegister, publish, withEnds } from "../support/register";

const register = newRegister();
const { store } = register;
await publish(register, withEnds([section("A", "B")]), { dataset: "harbour" });
const record = (action, subject, detail = {}) =>
  store.write((transaction) => recordAudit(transaction, { actor: "ada@example.org", action, subject, detail }));
await record("draft-returned", "NL-0084", { comment: "Too fast" });
await record("settings-changed", "NL", { managerNames: '{"0084":"Spoor"}', miles: false });
await record("draft-published", "BE-0088", { edition: 2 });
await record("account-added", "NL-desk@example.org");

const read = (actor, question = {}) => readAudit(store, actor, { limit: 50, ...question });
const ALL = ["NL-desk@example.org", "BE-0088", "NL", "NL-0084", "harbour"];

test.each([
  [{ role: "admin" }, ALL],
  [{ role: "agency" }, ALL],
  [{ role: "approver", state: "NL" }, ["NL", "NL-0084", "harbour"]],
  [{ role: "approver", state: "FR" }, []],
  [{ role: "editor", datasets: ["BE-0088"] }, ["BE-0088"]],
])("%j sees %j", async (actor, subjects) => {
  expect((await read(actor)).items.map(({ subject }) => subject)).toEqual(subjects);
});

test("an undertaking sees none, and a search does not widen an editor's view", async () => {
  await expect(read({ role: "undertaking" })).rejects.toMatchObject({ cause: "not-allowed" });
  expect((await read({ role: "editor", datasets: ["BE-0088"] }, { q: "NL" })).total).toBe(0);
});

test("only those who may see a draft read what was said of it", async () => {
  const detailFor = async (actor) => (await read(actor, { q: "0084" })).items[0].detail;
  expect(await detailFor({ role: "approver", state: "NL" })).toEqual({ comment: "Too fast" });
  expect(await detailFor({ role: "admin" })).toEqual({});
});

test("pages follow on from each other", async () => {
  const first = await read({ role: "admin" }, { limit: 3 });
  const second = await read({ role: "admin" }, { limit: 2, cursor: Number(first.nextCursor) });
  expect([...first.items, ...second.items].map(({ subject }) => subject)).toEqual(ALL);
  expect(second).toMatchObject({ total: 5, nextCursor: null });
});

test.each([`UPDATE "AuditEntry" SET actor = 'someone else'`, `DELETE FROM "AuditEntry"`])(
  "the database refuses %s",
  async (sql) => {
    await expect(store.database.$executeRawUnsafe(sql)).rejects.toThrow(/append-only/);
  },
);

test("entries are put into words, also those of an action that is not known", async () => {
  const [settings] = (await read({ role: "approver", state: "NL" })).items;
  expect([actionWords(settings), ...detailWords(settings)]).toEqual([
    "Changed a state’s settings",
    "Managers: 0084 Spoor",
    "Miles: no",
  ]);
  expect(actionWords({ action: "constructor" })).toBe("Other action: constructor");
});

test("an implementation plan is put into words", () => {
  const plan = { submittedOn: "2012-10-01", older: { plannedFor: "2017-03-16", extent: 1200, note: "Branch lines" } };
  expect(detailWords({ detail: { implementationPlan: JSON.stringify(plan) } })).toEqual([
    "Implementation plan: submitted on 1 Oct 2012; " +
      "Older infrastructure (planned for 16 Mar 2017, 1,200 km to enter, “Branch lines”)",
  ]);
});
