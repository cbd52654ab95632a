/** A small register whose names are all tricky, someone of each role, and the things that a path's id can name. */
import { randomUUID } from "node:crypto";
import { expect, vi } from "vitest";
import { addAccount } from "@/lib/access/accounts";
import { grantSchema } from "@/lib/access/grant";
import { createToken } from "@/lib/access/tokens";
import { SUBJECTS } from "@/lib/openapi/document";
import { operationsIn } from "@/lib/openapi/outline";
import { samplesOf } from "@/lib/openapi/samples";
import { leg, message } from "../../operations/messages/scene";
import { PASSWORD } from "../../support/accounts";
import { platform, point, pointTrack, siding, stated, tunnel } from "../../support/elements";
import { registerOfHandlers } from "../../support/handlers";
import { publish } from "../../support/register";
import { goodSection, goodTrack } from "../../support/small-network";
import { HIDDEN_FORMULA, TRICKY_NAME as name } from "../mutation/odd-values";
import { MOCK_REGISTER, send } from "./portal";

const oneLine = name.replace(/\s+/g, " ");

const place = (id, code, fields = {}) =>
  point(id, {
    name: `${name} ${id}`,
    statements: stated({ OPTafTapCode: `NL0000${code}` }),
    position: { latitude: 52 + code / 20, longitude: 5 },
    ...fields,
  });

export const networkWith = (speed) => [
  goodSection("A", "B", {
    tracks: [
      goodTrack({ IPP_MaxSpeed: speed, ITP_RailInclination: name }, { id: name, tunnels: [tunnel({}, { id: name })] }),
    ],
  }),
  goodSection("B", "C", { line: name }),
  place("A", 1, { tracks: [pointTrack({}, { platforms: [platform({}, { id: name })] })], sidings: [siding()] }),
  place("B", 2, { name: HIDDEN_FORMULA }),
  place("C", 3),
];

const register = await registerOfHandlers();
for (const speed of [200, 160]) await publish(register, networkWith(speed), { published: "2024-01-01" });
export const samples = samplesOf(await register.snapshot());
export const declared = Object.assign({}, ...SUBJECTS.map(({ operations }) => operations(samples)));
export const document = (await send({ address: "/api/v1/openapi.json" })).json;
export const operations = new Map(operationsIn(document).map((one) => [`${one.method} ${one.path}`, one]));

export async function invite(grant = { role: "agency" }) {
  const email = `${randomUUID()}@example.org`;
  const [{ id }, link] = await addAccount(register.store, "test", email, grantSchema.parse(grant));
  const { token, id: tokenId } = await createToken(register.store, "test", { id }, name);
  return { id, email, tokenId, key: link.path.split("/").at(-1), headers: { authorization: `Bearer ${token}` } };
}

export async function signedIn({ key }) {
  const body = JSON.stringify({ key, newPassword: PASSWORD });
  const { headers } = await send({ method: "POST", address: "/api/auth/invitation", body });
  const cookies = headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
  expect(cookies).not.toEqual([]);
  return { cookie: cookies.join("; ") };
}

const undertaking = await invite({ role: "undertaking", company: "9901" });
export const CALLERS = {
  editor: (await invite({ role: "editor", datasets: [samples.dataset] })).headers,
  approver: (await invite({ role: "approver", state: samples.state })).headers,
  admin: (await invite({ role: "admin" })).headers,
  undertaking: undertaking.headers,
  browser: await signedIn(undertaking),
  visitor: {},
};

export function callerOf(line) {
  const { access = "visitor" } = declared[line];
  if (access === "account") return /\/(trains|messages)/.test(line) ? CALLERS.undertaking : CALLERS.admin;
  return CALLERS[{ manager: "editor", optional: "undertaking" }[access] ?? access];
}

export const trainMessage = () =>
  message({ sections: [leg(1, 2, { origin: { ...leg(1, 2).origin, name: oneLine } }), leg(2, 3)] });

const exampleOf = (line) => operations.get(line).requestBody?.content["application/json"]?.example;

async function make(line, changes = {}, address = line.split(" ")[1]) {
  const [method, body] = [line.split(" ")[0], JSON.stringify({ ...exampleOf(line), ...changes })];
  const { status, json } = await send({ method, address: `/api/v1${address}`, headers: callerOf(line), body });
  expect(status, `${line}: ${json?.detail}`).toBeLessThan(300);
  return json;
}

/** Each closes the section on another day, so that it differs from whatever has been published. */
let drafts = 0;

async function draft(...steps) {
  const { id } = await make("POST /drafts", {}, `/drafts?dataset=${samples.dataset}&from=release`);
  const isChecked = async () =>
    (await send({ address: `/api/v1/drafts/${id}`, headers: CALLERS.editor })).json.status !== "checking";
  for (const step of steps) {
    const lastDay = `${2100 + drafts++}-12-31`;
    const command = step === "edits" ? { ...exampleOf("POST /drafts/{id}/edits").command, lastDay } : undefined;
    await make(`POST /drafts/{id}/${step}`, { command }, `/drafts/${id}/${step}`);
    await vi.waitUntil(isChecked, { timeout: 60_000, interval: 20 });
  }
  return id;
}

async function decision() {
  const { route } = exampleOf("POST /decisions");
  const [{ id }] = (await make("POST /routes/questions", route)).items;
  return { question: id, engineer: name, reason: name };
}

const train = async () => (await make("POST /messages", trainMessage())).trainId;

/** By how the path begins, the first that fits. Any other thing is made by the example of a POST to its list. */
const THINGS = [
  [/^\/drafts\/{id}\/(publish|return)/, () => draft("edits", "check", "submit")],
  [/^\/drafts\/{id}\/(findings|changes|submit|mends)/, () => draft("edits", "check")],
  [/^\/drafts\/{id}\/undo/, () => draft("edits")],
  [/^\/drafts/, () => draft()],
  [/^\/accounts/, async () => (await invite()).id],
  [/^\/tokens/, async () => (await invite()).tokenId],
  [/^\/(fleet|reports)/, async (list) => (await make(`POST ${list}`, { name })).id],
  [/^\/decisions/, async () => (await make("POST /decisions", await decision())).id],
  [/^\/orders/, async () => (await make("POST /orders", { signalBox: oneLine })).id],
  [/^\/watches\/feed/, async () => JSON.stringify(await make("POST /watches/feed")).match(/feed\/([\w-]+)/)[1]],
  [/^\/(trains|messages\/planned-braking)/, train],
  [/^\/messages\/receivers/, () => "0084"],
  [/^\/messages\/agents/, async () => (await make("POST /messages/agents")).agent],
  [/^\/messages\/certificates/, async (list) => (await make(`POST ${list}`)).fingerprint],
  [/^\/messages/, async () => (await make("POST /messages", trainMessage())).id],
  [/^\/sources/, async () => (await make("PUT /sources/{state}", { url: MOCK_REGISTER }, "/sources/BE")).state],
  [/^/, async (list) => (operations.has(`POST ${list}`) ? (await make(`POST ${list}`)).id : "none")],
];

/** Values with which the operation's request is valid. Each call makes new things for it to name. */
export async function validRequest(line) {
  const { path, parameters } = operations.get(line);
  const values = {};
  for (const { name, in: where, example } of parameters) {
    const isOpen = where === "path" && example === undefined;
    values[name] = isOpen ? await THINGS.find(([start]) => start.test(path))[1](path.split("/{")[0]) : example;
  }
  // The example begins from the release, and would leave the file unread.
  if (line === "POST /drafts") values.from = undefined;
  return {
    values,
    body: exampleOf(line) && { ...exampleOf(line), ...(line === "POST /decisions" && (await decision())) },
  };
}
