import { expect, test } from "vitest";
import { authenticatorOf } from "@/lib/access/authenticator";
import { PERSONAS } from "@/lib/access/personas";
import { PASSWORD } from "../support/accounts";
import { openPortal } from "./visitors";

const TRY = "POST /api/auth/demonstration";
// With one secret for both, only the separate stores keep them apart.
const settings = { RINF_SECRET: "one secret of thirty-two characters" };
const portal = await openPortal({ flags: ["--demo-while-empty"], settings });
const visitor = await portal.visitor();

test("each role can be tried, and the editors' datasets are as the page says", async () => {
  expect((await visitor("GET /sign-in")).text).toMatch(/<h2[^>]*>Demonstration: try a role/);
  for (const persona of Object.keys(PERSONAS)) expect((await visitor(TRY, { persona })).status).toBe(200);
  const roles = (await visitor("GET /api/v1/accounts")).body.items.map(({ role }) => role);
  expect(new Set(roles)).toEqual(new Set(["editor", "approver", "undertaking", "agency", "admin"]));
  const datasets = (await visitor("GET /api/v1/datasets")).body.items.map(({ id }) => id);
  expect(["NL-DEM1", "AT-DEM1", "SE-DEM1"].map((id) => datasets.includes(id))).toEqual([true, true, false]);
});

test("one visitor cannot spoil a role for the next", async () => {
  const { id } = (await visitor("GET /api/v1/accounts")).body.items.find(({ role }) => role === "agency");
  await visitor(`PATCH /api/v1/accounts/${id}`, { disabled: true, grant: { role: "undertaking" } });
  const next = await portal.visitor();
  await next(TRY, { persona: "agency" });
  expect((await next("GET /api/v1/audit")).status).toBe(200);
});

test("with the user's first account, the demonstration and all its keys are gone", async () => {
  const { token } = (await visitor("POST /api/v1/tokens", { name: "Trial" })).body;
  const program = await portal.visitor({ authorization: `Bearer ${token}` });
  const renamed = await portal.visitor({ cookie: `rinf.session_token=${(await visitor.cookies())[0].value}` });
  expect([await visitor.signedIn(), await program.signedIn()]).toEqual([true, true]);

  const [owner, key] = [await portal.visitor(), portal.administratorLink.split("/").at(-1)];
  await owner("POST /api/auth/invitation", { key, email: "admin@demonstration.example", newPassword: PASSWORD });
  expect((await owner("GET /api/v1/accounts")).body.total).toBe(1);
  expect((await owner("GET /api/v1/datasets")).body.total).toBe(0);

  expect((await visitor(TRY, { persona: "admin" })).status).toBe(404);
  expect((await visitor("GET /sign-in")).text).not.toMatch(/<h2[^>]*>Demonstration/);
  for (const caller of [visitor, program, renamed]) expect(await caller.signedIn()).toBe(false);
});

test("on real data, the sign-in library itself gives no session for the asking", async () => {
  const [{ id }, { api }] = [await portal.invite(), await authenticatorOf({ store: portal.store, invented: false })];
  await expect(api.signInOnTrial({ body: { userId: id } })).rejects.toMatchObject({ status: "NOT_FOUND" });
});

test("a real account does not count in the demonstration", async () => {
  const { browser, program, login } = await portal.member();
  const { url } = await openPortal({ folder: portal.folder, flags: ["--demo"], settings });
  for (const caller of [browser, program]) {
    expect(await caller.signedIn()).toBe(true);
    expect((await caller(`GET ${url}/api/v1/tokens`)).status).toBe(401);
  }
  expect((await browser(`POST ${url}/api/auth/sign-in`, login)).status).toBe(401);
});
