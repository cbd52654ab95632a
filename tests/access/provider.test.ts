/** OpenID Connect, against a certified provider on loopback. */
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { changeAccount } from "@/lib/access/accounts";
import { openPortal } from "./visitors";

const server = createServer().listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => server.close().closeAllConnections());
const issuer = `http://127.0.0.1:${server.address().port}`;

const portal = await openPortal({
  settings: {
    RINF_OIDC_ISSUER: issuer,
    RINF_OIDC_CLIENT_ID: "portal",
    RINF_OIDC_CLIENT_SECRET: "a secret",
    RINF_OIDC_NAME: "Staff login",
  },
});

const provider = new Provider(issuer, {
  clients: [
    { client_id: "portal", client_secret: "a secret", redirect_uris: [`${portal.url}/api/auth/callback/oidc`] },
  ],
  claims: { email: ["email", "email_verified"] },
  pkce: { required: () => true },
  findAccount: (_, email) => ({
    accountId: email,
    claims: () => ({ sub: email, email, email_verified: !email.startsWith("unverified") }),
  }),
});
const working = provider.callback();
let listener = working;
server.on("request", (request, response) => listener(request, response));

/** Fills in the provider's own forms, and gives the address at the portal that it sends the browser back to. */
async function atProvider(browser, login, next) {
  let address = (await browser("POST /api/auth/provider", { next })).body.url;
  while (address.startsWith(`${issuer}/`)) {
    let page = await browser(`GET ${address}`);
    const prompt = /name="prompt" value="(\w+)"/.exec(page.text)?.[1];
    const form = { "content-type": "application/x-www-form-urlencoded" };
    if (prompt) page = await browser(`POST ${address}`, String(new URLSearchParams({ prompt, login })), form);
    address = new URL(page.headers.location, address).href;
  }
  return address;
}

async function signInAs(login, next = "/account") {
  const browser = await portal.visitor();
  const { headers } = await browser(`GET ${await atProvider(browser, login, next)}`);
  const page = await browser(`GET ${headers.location}`);
  return { signedIn: await browser.signedIn(), landing: headers.location, text: page.text };
}

const alert = (start) => expect.stringMatching(`role="alert"[^>]*>${start}`);

test("while the provider does not answer, passwords still work", async () => {
  onTestFinished(() => void (listener = working));
  listener = () => undefined;
  const asking = (await portal.visitor())("POST /api/auth/provider", {});
  const [, held] = await once(server, "request");
  expect(await (await portal.member()).browser.signedIn()).toBe(true);

  listener = (_, response) => response.writeHead(503).end();
  listener(null, held);
  expect((await asking).body.detail).toMatch(/provider does not answer/);
});

test("the sign-in page offers the provider", async () => {
  expect((await (await portal.visitor())("GET /sign-in")).text).toContain("Sign in with Staff login");
});

test("someone invited gets in without a password, until the account is disabled", async () => {
  const { id, email } = await portal.invite({ role: "approver", state: "NL" });
  const text = expect.stringContaining("Approver: Netherlands");
  expect(await signInAs(email)).toEqual({ signedIn: true, landing: "/account", text });
  expect(await portal.store.database.auditEntry.findMany({ where: { actor: email } })).toMatchObject([
    { action: "signed-in", detail: '{"method":"provider"}' },
  ]);
  await changeAccount(portal.store, "test", { id }, { disabled: true });
  expect(await signInAs(email)).toMatchObject({ signedIn: false, text: alert("Your provider knows you") });
});

test("someone whom only the provider knows gets no account", async () => {
  const email = "stranger@example.org";
  expect(await signInAs(email)).toMatchObject({ signedIn: false, text: alert("Your provider knows you") });
  expect(await portal.store.database.user.count({ where: { email } })).toBe(0);
});

test("an address that the provider has not verified opens no account", async () => {
  const { email } = await portal.invite({ role: "admin" }, "unverified@example.org");
  expect(await signInAs(email)).toMatchObject({ signedIn: false, text: alert("Your provider has not verified") });
});

test("the way back counts only in the browser that set out", async () => {
  const [{ email }, other] = [await portal.invite(), await portal.visitor()];
  const { headers } = await other(`GET ${await atProvider(await portal.visitor(), email, "/account")}`);
  expect(headers.location).toMatch(/^\/sign-in\?error=/);
  expect(await other.signedIn()).toBe(false);
});

test("it never leads on to another site", async () => {
  const [{ email }, browser] = [await portal.invite(), await portal.visitor()];
  const { headers } = await browser(`GET ${await atProvider(browser, email, "//elsewhere.example")}`);
  expect(headers.location).toBe("/sign-in");
});
