import { describe, expect, test } from "vitest";
import { MOST_FAILURES } from "@/lib/access/attempts";
import { authenticatorCode, PASSWORD } from "../support/accounts";
import { rinf } from "../support/portal";
import { openPortal, visitorOf } from "./visitors";

const portal = await openPortal();
const SIGN_IN = "POST /api/auth/sign-in";
const ACCEPT = "POST /api/auth/invitation";
const NEW_PASSWORD = "another password for tests";

test("the link that `rinf serve` prints makes one administrator, once", async () => {
  const [browser, key] = [await portal.visitor(), portal.administratorLink.split("/").at(-1)];
  const acceptance = { key, email: "First@Example.org", newPassword: PASSWORD };
  expect((await browser(ACCEPT, { ...acceptance, newPassword: "short" })).body.detail).toMatch(/at least 12/);
  const twice = [browser(ACCEPT, acceptance), browser(ACCEPT, { ...acceptance, email: "first@example.ORG" })];
  expect((await Promise.all(twice)).map(({ status }) => status).sort()).toEqual([200, 404]);
  expect((await browser("GET /api/v1/accounts")).body.items[0]).toMatchObject({
    email: "first@example.org",
    role: "admin",
  });

  const restarted = await openPortal({ folder: portal.folder });
  expect(restarted.administratorLink).toBeNull();
  expect(await browser(`GET ${restarted.url}/api/v1/tokens`)).toMatchObject({ status: 200 });
  await restarted.stop();
});

test("the commands make an account with several datasets, and print only a link and a token", async () => {
  const add = ["user", "add", "Ada@Example.org", "--role", "editor"];
  expect(rinf(portal.folder, ...add)).toMatchObject({ status: 2, stderr: expect.stringMatching(/one dataset/) });
  const { stdout: link } = rinf(portal.folder, ...add, "--dataset", "NL-0084", "--dataset", "NL-0085");
  expect(link).toMatch(/^http:\S+\/invitation\/\S+\n$/);
  const { stdout: token } = rinf(portal.folder, "token", "create", "ada@example.org");
  expect(token).toMatch(/^rinf_\S+\n$/);

  const program = await portal.visitor({ authorization: `Bearer ${token.trim()}` });
  expect((await program("POST /api/v1/drafts?dataset=NL-0085&from=release")).status).toBe(201);
  const anyone = await portal.visitor();
  expect((await anyone(SIGN_IN, { email: "ada@example.org", password: "" })).status).toBe(401);
  expect((await anyone(ACCEPT, { key: link.trim().split("/").at(-1), newPassword: PASSWORD })).status).toBe(200);
});

test("a wrong password and an unknown address get the same answer, and nobody can sign up", async () => {
  const [{ login }, browser] = [await portal.member(), await portal.visitor()];
  const wrong = await browser(SIGN_IN, { ...login, password: NEW_PASSWORD });
  expect(wrong.status).toBe(401);
  expect((await browser(SIGN_IN, { ...login, email: "nobody@example.org" })).body).toEqual(wrong.body);
  expect((await browser("POST /api/auth/sign-up/email", { ...login, name: "Someone" })).status).toBe(404);
  expect(await browser.signedIn()).toBe(false);
});

test("signing in works under any name of the host, and signing out ends the session itself", async () => {
  const url = portal.url.replace("127.0.0.1", "localhost");
  const [{ login }, browser] = [await portal.member(), await visitorOf(url, { origin: url })];
  await browser(SIGN_IN, { ...login, email: login.email.toUpperCase() });
  const [cookie] = await browser.cookies();
  expect(cookie).toMatchObject({ httpOnly: true, sameSite: "Lax" });
  const copy = await portal.visitor({ cookie: `${cookie.name}=${cookie.value}` });
  expect(await copy.signedIn()).toBe(true);
  await browser("POST /api/auth/sign-out", {});
  expect(await copy.signedIn()).toBe(false);
});

test("a change of password needs the old one, and signs other browsers out", async () => {
  const [{ login, browser }, other] = [await portal.member(), await portal.visitor()];
  await other(SIGN_IN, login);
  const change = (password) => browser("PUT /api/auth/password", { password, newPassword: NEW_PASSWORD });
  expect((await change("a guess")).body.errors).toMatchObject([{ field: "password" }]);
  await change(PASSWORD);
  expect([await browser.signedIn(), await other.signedIn()]).toEqual([true, false]);
  expect((await other(SIGN_IN, login)).status).toBe(401);
  expect((await other(SIGN_IN, { ...login, password: NEW_PASSWORD })).status).toBe(200);
});

describe("with a second factor", async () => {
  const { login, browser: first } = await portal.member();
  const { uri, backupCodes } = (await first("POST /api/auth/second-factor", { password: PASSWORD })).body;
  const key = new URL(uri).searchParams.get("secret");

  async function signsInWith(code) {
    const browser = await portal.visitor();
    expect((await browser(SIGN_IN, login)).body).toEqual({ codeNeeded: true });
    expect(await browser.signedIn()).toBe(false);
    await browser("POST /api/auth/sign-in/code", { code });
    return browser.signedIn();
  }

  test("it counts only once a code has confirmed it", async () => {
    expect((await (await portal.visitor())(SIGN_IN, login)).body).toEqual({ codeNeeded: false });
    expect((await first("PUT /api/auth/second-factor", { code: authenticatorCode(key) })).status).toBe(200);
    expect(await signsInWith(authenticatorCode(key, -10))).toBe(false);
    expect(await signsInWith(authenticatorCode(key, 1))).toBe(true);
  });

  test("a backup code works once", async () => {
    expect([await signsInWith(backupCodes[0]), await signsInWith(backupCodes[0])]).toEqual([true, false]);
  });

  test("a new link gets past it only if the operator says so", async () => {
    async function followLink(...flags) {
      const { link } = JSON.parse(rinf(portal.folder, "user", "link", login.email, "--json", ...flags).stdout);
      const browser = await portal.visitor();
      await browser(ACCEPT, { key: link.split("/").at(-1), newPassword: PASSWORD });
      return browser.signedIn();
    }
    expect([await followLink(), await followLink("--remove-second-factor")]).toEqual([false, true]);
  });
});

test("guessing is cut off, even side by side and with forged addresses", async () => {
  const [{ login }, bystander, browser] = [await portal.member(), await portal.member(), await portal.visitor()];
  const guesses = Array.from({ length: MOST_FAILURES.accountFromAddress + 3 }, (_, n) => {
    const forged = { "x-forwarded-for": `192.0.2.${n}`, "x-real-ip": `192.0.2.${n}`, "x-rinf-peer": `192.0.2.${n}` };
    return browser(SIGN_IN, { ...login, password: `guess ${n}` }, forged);
  });
  expect((await Promise.all(guesses)).filter(({ status }) => status === 429)).toHaveLength(3);
  expect((await browser(SIGN_IN, login)).body).toMatchObject({ status: 429, detail: expect.stringMatching(/\d+ min/) });
  expect((await browser(SIGN_IN, bystander.login)).status).toBe(200);
});

test("behind an HTTPS proxy, cookies are secure and links have the public address", async () => {
  const origin = "https://rinf.example";
  const proxied = await openPortal({ settings: { RINF_URL: origin, RINF_PROXIES: "1" } });
  expect(proxied.administratorLink).toMatch(`${origin}/invitation/`);
  const [{ key }, browser] = [await proxied.invite({ role: "admin" }), await proxied.visitor({ origin })];
  const { headers } = await browser(ACCEPT, { key, newPassword: PASSWORD });
  expect(headers["set-cookie"]).toMatch(/^__Secure-rinf\.session_token=.*; Secure/);

  const cookie = headers["set-cookie"].split(";")[0];
  const invited = await browser("POST /api/v1/accounts", { email: "new@example.org", role: "agency" }, { cookie });
  expect(invited.body.link).toMatch(`${origin}/invitation/`);
  expect((await browser("GET /sign-in")).headers["strict-transport-security"]).toMatch(/max-age/);
});
