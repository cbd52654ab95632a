import { readFileSync } from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { writeBackup } from "@/lib/store/backup";
import { addAccount, changeAccount, renewLink } from "@/lib/access/accounts";
import { grantSchema } from "@/lib/access/grant";
import { acceptInvitation, readInvitation } from "@/lib/access/invitations";
import { firstAdministratorLink } from "@/lib/access/links";
import { PASSWORD } from "../support/accounts";
import { newRegister } from "../support/register";
import { openPortal } from "./visitors";

const portal = await openPortal();
const admin = await portal.member({ role: "admin" });
const keyOf = (link) => link.split("/").at(-1);
const add = (store, email, grant) => addAccount(store, "test", email, grantSchema.parse(grant));
afterEach(() => vi.useRealTimers());

test("a change of role, of datasets or of standing holds at once, for sessions and tokens", async () => {
  const { id, browser, program, login } = await portal.member({ role: "editor", datasets: ["SE-1"] });
  async function after(change, line) {
    expect((await admin.program(`PATCH /api/v1/accounts/${id}`, change)).status).toBe(200);
    return [(await browser(line)).status, (await program(line)).status];
  }
  const begin = "POST /api/v1/drafts?dataset=SE-1&from=release";
  expect(await after({}, begin)).toEqual([201, 201]);
  expect(await after({ grant: { role: "editor", datasets: ["SE-2"] } }, begin)).toEqual([403, 403]);
  expect(await after({ grant: { role: "admin" } }, "GET /api/v1/accounts")).toEqual([200, 200]);
  expect(await after({ grant: { role: "agency" } }, "GET /api/v1/accounts")).toEqual([403, 403]);
  expect(await after({ disabled: true }, "GET /api/v1/audit")).toEqual([401, 401]);
  expect((await browser("POST /api/auth/sign-in", login)).status).toBe(401);
  expect(await after({ disabled: false }, "GET /api/v1/audit")).toEqual([401, 200]);
});

test("a token is shown once, has no daily limit, and stops when it is revoked", async () => {
  const { id, token } = (await admin.browser("POST /api/v1/tokens", { name: "Export" })).body;
  const program = await portal.visitor({ authorization: `Bearer ${token}` });
  for (let call = 0; call < 30; call++) expect(await program.signedIn()).toBe(true);
  expect((await program("GET /api/v1/tokens")).text).not.toContain(token);
  await admin.browser(`DELETE /api/v1/tokens/${id}`);
  expect(await program.signedIn()).toBe(false);
});

test("a copy of the database holds no token, link or password", async () => {
  const [{ key, email }, copy] = [await portal.invite(), path.join(portal.folder, "copy.db")];
  await writeBackup(portal.store.location, copy);
  const bytes = readFileSync(copy);
  expect([email, key, admin.token, PASSWORD].filter((text) => bytes.includes(text))).toEqual([email]);
});

test("a new link replaces the last, resets the password and ends the sessions", async () => {
  const [{ id, browser, login }, owner] = [await portal.member(), await portal.visitor()];
  const newLink = async () => keyOf((await admin.program(`POST /api/v1/accounts/${id}/link`)).body.link);
  const follow = async (key) =>
    (await owner("POST /api/auth/invitation", { key, newPassword: `new ${PASSWORD}` })).status;
  const [old, key] = [await newLink(), await newLink()];
  expect((await owner(`GET /invitation/${key}`)).text).toContain(login.email);
  expect([await follow(old), await follow(key), await follow(key)]).toEqual([404, 200, 404]);
  expect([await browser.signedIn(), await owner.signedIn()]).toEqual([false, true]);
  expect((await browser("POST /api/auth/sign-in", login)).status).toBe(401);
});

test("a link ends after seven days, and when its account is disabled", async () => {
  const { store } = newRegister();
  const [{ id }, link] = await add(store, "a@example.org", { role: "agency" });
  vi.setSystemTime(Date.now() + 6.9 * 86_400_000);
  expect(await readInvitation(store, keyOf(link.path))).not.toBeNull();
  vi.setSystemTime(Date.now() + 0.2 * 86_400_000);
  expect(await readInvitation(store, keyOf(link.path))).toBeNull();

  const renewed = await renewLink(store, "test", { id });
  for (const disabled of [true, false]) await changeAccount(store, "test", { id }, { disabled });
  expect(await readInvitation(store, keyOf(renewed.path))).toBeNull();
});

test("the first administrator's link dies when the command makes one", async () => {
  const { store } = newRegister();
  const link = await firstAdministratorLink(store);
  await add(store, "a@example.org", { role: "admin" });
  const acceptance = { key: keyOf(link.path), email: "b@example.org", newPassword: PASSWORD };
  await expect(acceptInvitation(store, acceptance)).rejects.toMatchObject({ cause: "dead-link" });
});

test("the last administrator stays, even if the other was only invited or both leave at once", async () => {
  const { store } = newRegister();
  const accept = ({ path }) => acceptInvitation(store, { key: keyOf(path), newPassword: PASSWORD });
  const first = await accept((await add(store, "a@example.org", { role: "admin" }))[1]);
  const [second, link] = await add(store, "b@example.org", { role: "admin" });
  for (const change of [{ disabled: true }, { grant: grantSchema.parse({ role: "agency" }) }]) {
    const changing = changeAccount(store, "test", { id: first.id }, change);
    await expect(changing).rejects.toMatchObject({ cause: "last-administrator" });
  }
  await accept(link);
  const leaving = [first, second].map(({ id }) => changeAccount(store, "test", { id }, { disabled: true }));
  expect((await Promise.allSettled(leaving)).map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test.each([
  [{ role: "editor" }, 400, "datasets"],
  [{ role: "editor", datasets: ["NL 84"] }, 400, "datasets"],
  [{ role: "approver", state: "Holland" }, 400, "state"],
  [{ role: "undertaking", company: "84" }, 400, "company"],
  [{ role: "owner" }, 400, "role"],
  [{ role: "agency", email: "nobody" }, 400, "email"],
  [{ role: "agency", email: admin.email.toUpperCase() }, 409, "email"],
])("an invitation for %j is refused", async (fields, status, field) => {
  const { body } = await admin.program("POST /api/v1/accounts", { email: "new@example.org", ...fields });
  expect(body).toMatchObject({ status, errors: [{ field }] });
});

test("accounts are listed for administrators alone", async () => {
  const { browser } = await portal.member();
  for (const line of ["GET /api/v1/accounts", "GET /administration", `GET /administration/${admin.id}`]) {
    expect((await admin.browser(line)).text).toContain(admin.email);
    expect((await browser(line)).text).not.toContain(admin.email);
  }
});
