import { request } from "@playwright/test";
import { vi } from "vitest";
import { addAccount } from "@/lib/access/accounts";
import { grantSchema } from "@/lib/access/grant";
import { createToken } from "@/lib/access/tokens";
import { Store } from "@/lib/store/store";
import { PASSWORD } from "../support/accounts";
import { locationOf } from "../support/database";
import { atEndOfFile } from "../support/endings";
import { startPortal } from "../support/portal";
import { scratchFolder } from "../support/register";

/** Keeps cookies as a browser does. `call("POST /path", body)` gives the status, the headers and the body. */
export async function visitorOf(url, always = {}) {
  const context = await request.newContext({ baseURL: url, extraHTTPHeaders: always });
  atEndOfFile(() => context.dispose());
  async function call(line, data = undefined, headers = {}) {
    const [method, address] = line.split(" ");
    const response = await context.fetch(address, { method, data, headers, maxRedirects: 0, timeout: 0 });
    const [status, text] = [response.status(), await response.text()];
    const isJson = response.headers()["content-type"]?.includes("json") && text;
    return { status, text, headers: response.headers(), body: isJson ? JSON.parse(text) : {} };
  }
  return Object.assign(call, {
    signedIn: async () => (await call("GET /api/v1/tokens")).status === 200,
    cookies: async () => (await context.storageState()).cookies,
  });
}

/** The built portal, and a second connection to the user's own register beside it. */
export async function openPortal({ settings = {}, flags = [], folder = scratchFolder() } = {}) {
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  const starting = startPortal(folder, ...flags);
  vi.unstubAllEnvs();
  const portal = await starting;
  const store = new Store(locationOf(folder));
  atEndOfFile(() => Promise.all([portal.stop(), store.close()]));
  const visitor = (headers) => visitorOf(portal.url, headers);
  let count = 0;

  async function invite(grant = { role: "agency" }, email = `person${++count}@example.org`) {
    const [{ id }, link] = await addAccount(store, "test", email, grantSchema.parse(grant));
    return { id, email, key: link.path.split("/").at(-1) };
  }

  /** Someone with a password, a signed-in browser, and a program that has their token. */
  async function member(grant = undefined) {
    const [account, browser] = [await invite(grant), await visitor()];
    await browser("POST /api/auth/invitation", { key: account.key, newPassword: PASSWORD });
    const { token } = await createToken(store, "test", { id: account.id }, "test");
    const login = { email: account.email, password: PASSWORD };
    return { ...account, login, token, browser, program: await visitor({ authorization: `Bearer ${token}` }) };
  }

  return { ...portal, folder, store, visitor, invite, member };
}
