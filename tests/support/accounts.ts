import { createHmac } from "node:crypto";
import { rinf } from "./portal";

export const PASSWORD = "a password for tests only";

function printed(dataFolder, ...words) {
  const { status, stdout, stderr } = rinf(dataFolder, ...words);
  if (status !== 0) throw new Error(stderr);
  return stdout.trim();
}

/** Makes an account and a token with the built command: `addAccount(folder, "editor", { datasets: ["DE-0080"] })`. */
export function addAccount(dataFolder, role, { datasets = [], state, company, email } = {}) {
  email ??= `${[role, ...datasets, state].filter(Boolean).join(".")}@example.org`.toLowerCase();
  const scope = [
    ...datasets.flatMap((dataset) => ["--dataset", dataset]),
    ...(state ? ["--state", state] : []),
    ...(company ? ["--company", company] : []),
  ];
  const link = printed(dataFolder, "user", "add", email, "--role", role, ...scope);
  const token = printed(dataFolder, "token", "create", email);
  return { email, key: link.split("/").at(-1), token, headers: { authorization: `Bearer ${token}` } };
}

async function post(page, address, data) {
  const response = await page.request.post(address, { data });
  if (!response.ok()) throw new Error(`${address}: ${await response.text()}`);
  return response.json();
}

/** Signs a Playwright page in with an account from `addAccount`. The first time, that sets its password. */
export async function signIn(page, url, { email, key }) {
  const accepted = await page.request.post(`${url}/api/auth/invitation`, { data: { key, newPassword: PASSWORD } });
  if (!accepted.ok()) await post(page, `${url}/api/auth/sign-in`, { email, password: PASSWORD });
}

/** Signs a page in to the demonstration as one of lib/access/personas.ts, such as "editor-nl" or "approver-nl". */
export const tryRole = (page, url, persona) => post(page, `${url}/api/auth/demonstration`, { persona });

/** What an authenticator app shows for a key in base 32 (RFC 6238), now or some steps of 30 seconds on. */
export function authenticatorCode(key, steps = 0) {
  const bits = [...key].map((letter) =>
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".indexOf(letter).toString(2).padStart(5, "0"),
  );
  const secret = Buffer.from(
    bits
      .join("")
      .match(/.{8}/g)
      .map((byte) => parseInt(byte, 2)),
  );
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(Date.now() / 30_000) + steps));
  const digest = createHmac("sha1", secret).update(counter).digest();
  return String((digest.readUInt32BE(digest[19] & 15) & 0x7fffffff) % 1e6).padStart(6, "0");
}
