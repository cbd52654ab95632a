import path from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { addAccount } from "@/lib/access/accounts";
import { readAudit } from "@/lib/access/audit-log";
import { grantSchema } from "@/lib/access/grant";
import { createToken } from "@/lib/access/tokens";
import { ORDER_FORMS } from "@/lib/operations/orders/forms";
import { listOrders } from "@/lib/operations/orders/log";
import { instructionWords } from "@/lib/operations/orders/order-words";
import { organisationFor } from "@/lib/operations/orders/organisation";
import { recordOrder } from "@/lib/operations/orders/record";
import { orderRequestSchema } from "@/lib/operations/orders/requests";
import { Register } from "@/lib/snapshot/register";
import { replaceRegister, withBackup, writeBackup } from "@/lib/store/backup";
import { Store } from "@/lib/store/store";
import { POSTGRES, serverLocationOf } from "../support/database";
import { point } from "../support/elements";
import { call, registerOfHandlers } from "../support/handlers";
import { publish, scratchFolder, withEnds } from "../support/register";
import { goodSection } from "../support/small-network";

// Outside Next there is no request to take a cookie from.
vi.mock("next/headers", () => ({ headers: async () => new Headers() }));

const HEAD = {
  signalBox: "Desk 1",
  date: "2024-01-25",
  time: "09:30",
  trainNumber: "04711",
  at: { signal: "12" },
  track: "2",
};
const order = (type, instructions, head = {}) => ({ type, ...HEAD, instructions, ...head });
const standstill = (head) => order("03", { remainAtStandstill: true }, head);
const revocation = (revoke, head) => order("04", { revoke }, head);
const STRETCH = { from: { kilometre: "1.2" }, to: { signal: "14" } };
const LIMIT = { speed: 20, ...STRETCH };

describe("the orders over HTTP", async () => {
  const register = await registerOfHandlers();
  await publish(register, withEnds([goodSection("A", "B"), point("A")]));
  const { name: NAME_OF_A } = (await register.snapshot()).network.point("A");

  let companies = 1000;
  /** By default of a new undertaking, whose log is empty. */
  async function client(grant = { role: "undertaking", company: String(++companies) }) {
    const email = `${crypto.randomUUID()}@example.org`;
    const [account] = await addAccount(register.store, "test", email, grantSchema.parse(grant));
    const { token } = await createToken(register.store, "test", { id: account.id }, "test");
    async function send(address, options) {
      const headers = { authorization: `Bearer ${token}` };
      const response = await call(`/api/v1/orders${address}`, { headers, ...options });
      const isJson = response.headers.get("content-type").includes("json");
      return { status: response.status, body: await (isJson ? response.json() : response.text()) };
    }
    const numbers = async (query = "") => (await send(query)).body.items.map((one) => one.authorisationNumber);
    return { account, get: send, numbers, post: (body) => send("", { method: "POST", body: JSON.stringify(body) }) };
  }
  const refusal = ({ status, body }) => [status, ...body.errors.map(({ field }) => field)];

  test("each form takes all its boxes, and words them in Annex A's order", async () => {
    const { post } = await client();
    const sr = { exemptFromOnSight: true, srSpeed: 30, srDistance: 1500, additional: " Sound\nthe horn " };
    const examine = { examineLine: "Cattle", reportTo: "Desk 2" };
    const full = [
      order("01", { ...sr, maximumSpeed: [LIMIT, LIMIT, LIMIT], passEoa: { point: "A", kilometre: "3,4" } }),
      order("02", { startInSrWithoutMa: true, maximumSpeed: [LIMIT], ...examine, ...sr }),
      order("03", { remainAtStandstill: true, additional: "Wait" }),
      order("04", { revoke: 3, additional: "Go on" }),
      order("05", { runOnSight: STRETCH, maximumSpeed: [LIMIT], ...examine, additional: "Take care" }),
      order("07", { startInSr: true, passEoa: { signal: "12" }, maximumSpeed: [LIMIT], ...sr }),
    ];
    const worded = [];
    for (const body of full) worded.push(instructionWords((await post(body)).body));

    expect(Object.keys(ORDER_FORMS).map((type) => ORDER_FORMS[type].boxes.length)).toEqual([6, 9, 2, 2, 5, 7]);
    expect(worded.map((lines) => lines.length)).toEqual([6, 8, 2, 2, 5, 7]);
    expect(worded[0]).toEqual([
      `Is permitted to pass the EOA at: ${NAME_OF_A}, km 3,4`,
      `Is to run at no more than: ${Array(3).fill("20 km/h from km 1.2 to signal 14").join("; ")}`,
      "Is exempted from running on sight",
      "SR speed is set to: 30 km/h",
      "SR distance is set to: 1,500 m",
      "Additional instructions: Sound the horn",
    ]);
  });

  test("bad input names its field, and stores nothing", async () => {
    const { post, get, numbers } = await client();
    const cases = [
      ...[...Object.keys(HEAD), "instructions", "type"].map((field) => [standstill({ [field]: undefined }), field]),
      [order("06", {}), "type"],
      [standstill({ signalBox: " \n" }), "signalBox"],
      [standstill({ date: "2024-02-30" }), "date"],
      [standstill({ time: "24:00" }), "time"],
      [standstill({ trainNumber: "47 11" }), "trainNumber"],
      [standstill({ at: { point: "A" } }), "at"],
      [standstill({ authorisationNumber: 7 }), "authorisationNumber"],
      [order("02", {}), "instructions"],
      [order("05", {}), "instructions"],
      [order("01", { srSpeed: 30 }), "instructions.passEoa"],
      [order("03", { remainAtStandstill: false }), "instructions.remainAtStandstill"],
      [order("03", { remainAtStandstill: true, srSpeed: 30 }), "instructions.srSpeed"],
      [order("04", { additional: "Go on" }), "instructions.revoke"],
      [revocation(1e300), "instructions.revoke"],
      [order("02", { additional: "" }), "instructions.additional"],
      [order("02", { srSpeed: 0 }), "instructions.srSpeed"],
      [order("02", { srDistance: 1.5 }), "instructions.srDistance"],
      [order("02", { maximumSpeed: [] }), "instructions.maximumSpeed"],
      [order("02", { maximumSpeed: [LIMIT, LIMIT, LIMIT] }), "instructions.maximumSpeed"],
      [order("02", { maximumSpeed: [LIMIT, { ...LIMIT, to: {} }] }), "instructions.maximumSpeed.1.to"],
      [order("02", { startInSrWithoutMa: true, selectSh: true }), "instructions.selectSh"],
      [order("02", { reportTo: "Desk 2" }), "instructions.reportTo"],
      [
        order("05", { runOnSight: { ...STRETCH, to: { point: "Z", signal: "1" } } }),
        "instructions.runOnSight.to.point",
        422,
      ],
    ];
    for (const [body, field, status = 400] of cases) expect(refusal(await post(body))).toEqual([status, field]);
    for (const field of ["day", "type", "open", "cursor", "trainNumber"])
      expect(refusal(await get(`?${field}=-1`))).toEqual([400, field]);
    expect(await numbers()).toEqual([]);
  });

  test("order 04 closes an open order 03 of the same train, once", async () => {
    const { post, get } = await client();
    const { body: held } = await post(standstill());
    await post(order("07", { startInSr: true }));
    const refusals = [
      [revocation(9), 422, "instructions.revoke: This log has no order with authorisation number 9."],
      [revocation(2), 422, "instructions.revoke: No. 2 is an order 07. Order 04 revokes only an order 03."],
      [
        revocation(1, { trainNumber: "47110" }),
        422,
        "instructions.revoke: Order no. 1 holds train 4711, not train 47110.",
      ],
      [revocation(1, { date: "2024-01-24" }), 422, expect.stringMatching(/^date: Order no. 1 is dated 2024-01-25/)],
      [revocation(1, { time: "08:29" }), 422, expect.stringMatching(/^time: Order no. 1 is dated 2024-01-25, 09:30/)],
    ];
    for (const [body, status, detail] of refusals) expect((await post(body)).body).toMatchObject({ status, detail });
    expect((await get(`/${held.id}`)).body.status).toBe("open");

    const { body: closing } = await post(revocation(1, { trainNumber: "4711", date: "2024-01-26", time: "00:10" }));
    expect(closing).toMatchObject({ authorisationNumber: 3, status: null, revokes: { id: held.id } });
    expect((await get(`/${held.id}`)).body).toMatchObject({ status: "revoked", revokedBy: { id: closing.id } });
    expect(refusal(await post(revocation(1)))).toEqual([409, "instructions.revoke"]);
  });

  test("the log is filtered, paged and downloaded", async () => {
    const { post, get, numbers } = await client();
    await post(standstill({ signalBox: "=1+1" }));
    await post(standstill({ trainNumber: "815", date: "2024-01-26" }));
    await post(revocation(1));
    const queries = {
      "trainNumber=&day=&type=&open=": [3, 2, 1],
      "trainNumber=004711": [3, 1],
      "day=2024-01-26": [2],
      "type=03": [2, 1],
      "open=true": [2],
      "open=false": [3, 1],
      "open=true&type=04": [],
      "limit=2&cursor=2": [1],
    };
    for (const [query, expected] of Object.entries(queries))
      expect(await numbers(`?${query}`), query).toEqual(expected);
    expect((await get("?limit=2")).body).toMatchObject({ total: 3, nextCursor: "2" });

    const rows = (await get("?format=csv&type=03&limit=1")).body.trim().split("\r\n");
    expect(rows).toHaveLength(3);
    expect(rows[2]).toMatch(/^1,03,.*,'=1\+1,04711,signal 12,2,.*,Revoked by no\. 3,.*no signalling system/);
    expect((await get("?format=xlsx")).body).toMatch(/^PK/);
  });

  test("a log is private to its organisation, and the audit log tells only who wrote which number", async () => {
    const editor = (...datasets) => client({ role: "editor", datasets });
    const [writer, colleague, ofBoth] = [await editor("0084"), await editor("0084"), await editor("0084", "NL-0085")];
    const namesake = await client({ role: "undertaking", company: "0084" });
    const admin = await client({ role: "admin" });
    const { id } = (await writer.post(standstill())).body;

    expect((await colleague.get(`/${id}`)).status).toBe(200);
    expect(refusal(await namesake.get(`/${id}`))).toEqual([404, "id"]);
    expect(await namesake.numbers()).toEqual([]);
    expect(refusal(await namesake.post(revocation(1)))).toEqual([422, "instructions.revoke"]);
    expect(refusal(await writer.get("?organisation=NL-0085"))).toEqual([403, "organisation"]);
    expect(refusal(await ofBoth.post(standstill()))).toEqual([400, "organisation"]);
    expect((await ofBoth.post(standstill({ organisation: "NL-0085" }))).body.authorisationNumber).toBe(1);
    for (const address of ["", `/${id}`]) {
      expect((await admin.get(address)).status).toBe(403);
      expect((await call(`/api/v1/orders${address}`, { method: "GET" })).status).toBe(401);
    }

    const { items } = await readAudit(register.store, admin.account, { q: writer.account.email, limit: 1 });
    expect(items).toMatchObject([{ action: "order-recorded", subject: "0084" }]);
    expect(items[0].detail).toEqual({ authorisationNumber: 1 });
  });
});

// Two connections stand for two web processes. SQLite's driver blocks while it waits, so one process can have only one.
describe.each([
  ["SQLite", (folder) => path.join(folder, "register.db"), 1],
  ...(POSTGRES ? [["PostgreSQL", serverLocationOf, 2]] : []),
])("a log on %s", (_name, locate, connections) => {
  const actor = { email: "trainer@example.org", role: "undertaking", company: "1084" };
  const location = locate(scratchFolder());
  const registers = Array.from({ length: connections }, () => new Register(new Store(location)));
  const [{ store }] = registers;
  const record = (body, turn = 0) => recordOrder(registers[turn % connections], actor, orderRequestSchema.parse(body));
  const log = async () => (await listOrders(store, organisationFor(actor), {})).items;
  beforeAll(() => record(standstill()));
  afterAll(() => Promise.all(registers.map((register) => register.store.close())));

  test("has no gap and no double under writes at once, and only one of them revokes", async () => {
    const bodies = [...Array(4).fill(revocation(1)), ...Array(8).fill(standstill())];
    const outcomes = await Promise.allSettled(bodies.map(record));
    const refused = outcomes.flatMap(({ reason }) => (reason ? (reason.fault?.cause ?? reason) : []));
    expect(refused).toEqual(Array(3).fill("alreadyRevoked"));
    expect((await log()).map((one) => one.authorisationNumber)).toEqual([10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
  });

  test("comes back from a backup, and cannot be rewritten", async () => {
    const { authorisationNumber } = await record(standstill());
    await record(revocation(authorisationNumber));
    const [before, file] = [await log(), path.join(scratchFolder(), "backup.db")];
    await writeBackup(location, file);
    await record(standstill());
    await withBackup(file, (copy) => replaceRegister(location, copy));
    expect(await log()).toEqual(before);

    for (const sql of [
      `UPDATE "WrittenOrder" SET "train" = '1'`,
      `DELETE FROM "WrittenOrder"`,
      `UPDATE "OrderRevocation" SET "revokedId" = "revokingId"`,
      `DELETE FROM "OrderRevocation"`,
    ])
      await expect(store.database.$executeRawUnsafe(sql)).rejects.toThrow("append-only");
  });
});
