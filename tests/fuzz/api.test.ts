/** Every route, as the OpenAPI document lists them, so that a new one is tried without a line here. */
import { spawnSync } from "node:child_process";
import { describe, expect, test, vi } from "vitest";
import { HEARTBEAT, RECEIVING } from "@/lib/operations/common-interface/wsdl";
import { PASSWORD } from "../support/accounts";
import { soundAnswer } from "./api/answers";
import { OTHER_ROUTES } from "./api/portal";
import { addressOf, escapedValues, oddHeaders, oddJson, oddRequest } from "./api/requests";
import { callerOf, CALLERS, declared, invite, operations, signedIn, trainMessage, validRequest } from "./api/scene";
import { oddText } from "./mutation/odd-values";
import { mutateXml } from "./mutation/structure";
import { IS_LONG, tryMany } from "./trials";
import { damaged, damagedSoapCall, soapCall } from "./valid-files";

// Outside Next there is no request to take a cookie from.
vi.mock("next/headers", () => ({ headers: async () => new Headers() }));

// A draft is checked in this process, which is quicker and shows what it throws. A linked register is not asked.
vi.mock("node:child_process", async (original) => {
  const { EventEmitter } = await import("node:events");
  const { Readable } = await import("node:stream");
  async function check(id, checkRun) {
    const { store } = await (await import("@/lib/snapshot/served-register")).servedRegister();
    const { thrown } = await import("./api/portal");
    await (
      await import("@/lib/drafts/run-check")
    )
      .runCheck(store, { id, checkRun })
      .catch((error) => thrown.push(error));
  }
  function spawn(_, [script, ...words]) {
    const child = Object.assign(new EventEmitter(), { stderr: Readable.from([]) });
    void Promise.resolve(script.endsWith("draft-check.js") && check(...words)).then(() => child.emit("exit", 0));
    return child;
  }
  return { ...(await original()), spawn };
});

describe("names stay text in each file of", () => {
  const withFiles = [...operations.keys()].filter((line) => declared[line].files || declared[line].mediaType);
  // Workbooks and PDF are slow to make and have few writers, so the short run makes them for these alone.
  const isTried = (line, format) => IS_LONG || !/xlsx|pdf/.test(format) || /GET .*(routes\/report|datasets)/.test(line);
  const hasPoppler = spawnSync("pdftotext", ["-v"]).status === 0;

  const formatsOf = (line) => (declared[line].files ?? [undefined]).filter((format) => isTried(line, format));

  test.each(withFiles.filter((line) => !declared[line].upload && formatsOf(line).length > 0))("%s", async (line) => {
    const [operation, { values, body }] = [operations.get(line), await validRequest(line)];
    for (const format of formatsOf(line)) {
      const address = addressOf(operation, escapedValues({ ...values, format }));
      const request = { method: operation.method, address, headers: callerOf(line), body: JSON.stringify(body) };
      const { status, bytes, json } = await soundAnswer(request);
      expect(status, json?.detail).toBe(200);
      if (format !== "pdf" || !hasPoppler || !/route|report|briefing/.test(line)) continue;
      expect(spawnSync("pdftotext", ["-", "-"], { input: bytes }).stdout.toString()).toContain(`<b>"x'&amp;`);
    }
  });
});

test.each([...operations.keys()])("%s answers odd requests soundly", async (line) => {
  let valid;
  const make = async (dice) => oddRequest(line, (valid ??= await validRequest(line)), dice);
  const { method, requestBody } = operations.get(line);
  await tryMany(line, requestBody ? 2 : 1, make, async (request) => {
    const { status, json } = await soundAnswer(request);
    if (method === "GET" || status >= 300) return;
    valid = undefined;
    // What has been stored must be readable.
    const own = request.address.split("?")[0].replace(/\/(edits|file|mends|undo|update)$/, "/changes");
    const addresses = [
      operations.has(line.replace(method, "GET")) || own.endsWith("/changes") ? own : undefined,
      json?.id && operations.has(`${line.replace(method, "GET")}/{id}`) ? `${own}/${json.id}` : undefined,
      json?.trainId && `/api/v1/trains/${json.trainId}`,
    ];
    for (const address of addresses.filter(Boolean)) await soundAnswer({ address, headers: request.headers });
  });
});

test.runIf(IS_LONG)("each route that takes JSON refuses a body beyond the limit", async () => {
  for (const line of [...operations.keys()].filter((one) => declared[one].body)) {
    const { method } = operations.get(line);
    const address = addressOf(operations.get(line), escapedValues((await validRequest(line)).values));
    const { status } = await soundAnswer({ method, address, headers: callerOf(line), body: " ".repeat(2 ** 18 + 1) });
    expect(status, line).toBe(413);
  }
});

test.each([
  [RECEIVING.path, 10, (dice) => damagedSoapCall(trainMessage(), dice)],
  [HEARTBEAT.path, 5, (dice) => damaged(soapCall("", HEARTBEAT), mutateXml, dice)],
])("%s answers a damaged envelope in SOAP", (address, runs, make) =>
  tryMany(address, runs, make, async (body, dice) => {
    const headers = oddHeaders(CALLERS.undertaking, dice);
    const { bytes } = await soundAnswer({ method: "POST", address, headers, body });
    expect(bytes.toString()).toMatch(/<faultstring>.|>ACK<|<Refusal.*>NACK<|HEART_BEAT/s);
  }),
);

describe("signing in", async () => {
  const person = await invite();
  const browser = await signedIn(person);
  const [password, code] = [PASSWORD, "123456"];
  const bodies = {
    "POST /api/auth/sign-in": { email: person.email, password },
    "POST /api/auth/sign-in/code": { code },
    "POST /api/auth/invitation": { key: (await invite()).key, newPassword: password },
    "POST /api/auth/provider": { next: "/" },
    "POST /api/auth/demonstration": { persona: "admin" },
    "POST /api/auth/sign-out": {},
    "PUT /api/auth/password": { password, newPassword: password },
    "PUT /api/auth/second-factor": { code },
  };
  const lines = [...OTHER_ROUTES]
    .filter(([address]) => address.startsWith("/api/auth"))
    .flatMap(([address, handlers]) => Object.keys(handlers).map((method) => [method, address]));

  test.each(lines)("%s %s answers odd requests soundly", (method, path) => {
    const make = (dice) => ({
      method,
      address: `${path}?${new URLSearchParams({ code: oddText(dice), state: oddText(dice) })}`,
      headers: { cookie: dice.oneIn(4) ? browser.cookie.replace(/=./, "=%") : browser.cookie },
      body: method === "GET" ? undefined : oddJson(bodies[`${method} ${path}`] ?? { password }, dice),
    });
    return tryMany(`${method} ${path}`, 1, make, soundAnswer);
  });
});
