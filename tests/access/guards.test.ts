import { afterEach, expect, test, vi } from "vitest";
import { ownPath } from "@/components/access/addresses";
import { limited, MOST_FAILURES } from "@/lib/access/attempts";
import { callerAddress, isCrossSite, PEER_HEADER } from "@/lib/access/caller";
import { contentPolicy } from "@/lib/access/content-policy";
import { newRegister } from "../support/register";

afterEach(() => vi.unstubAllEnvs().useRealTimers());

test.each([
  [{}, false],
  [{ origin: "http://portal.example:8080" }, false],
  [{ origin: "https://rinf.example", "sec-fetch-site": "same-origin" }, false],
  [{ origin: "http://portal.example:8081" }, true],
  [{ origin: "null" }, true],
  [{ origin: "http://elsewhere.example", "x-forwarded-host": "elsewhere.example" }, true],
  [{ "sec-fetch-site": "cross-site" }, true],
])("a request with %j is from another site: %s", (headers, expected) => {
  expect(isCrossSite(new Headers({ host: "portal.example:8080", ...headers }))).toBe(expected);
});

test.each([
  ["", "192.0.2.3"],
  ["1", "192.0.2.2"],
  ["5", "192.0.2.3"],
])("behind %j proxies the caller is %s", (proxies, address) => {
  vi.stubEnv("RINF_PROXIES", proxies);
  const headers = new Headers({ "x-forwarded-for": "192.0.2.1, 192.0.2.2", [PEER_HEADER]: "192.0.2.3" });
  expect(callerAddress(headers)).toBe(address);
});

test.each([
  ["one account from one address", MOST_FAILURES.accountFromAddress, () => ["ada", "here"]],
  ["many accounts from one address", MOST_FAILURES.address, (n) => [`person ${n}`, "here"]],
  ["one account from many addresses", MOST_FAILURES.account, (n) => ["ada", `address ${n}`]],
])("failures for %s are cut off for a quarter of an hour", async (_, most, nth) => {
  const { store } = newRegister();
  const attempt = ([account, address], check) =>
    limited(store, new Headers({ [PEER_HEADER]: address }), account, check).catch((error) => error.cause);
  const [right, wrong] = [async () => "in", () => Promise.reject({ cause: "wrong" })];

  expect(await attempt(nth(0), right)).toBe("in");
  for (let n = 0; n < most; n++) expect(await attempt(nth(n), wrong)).toBe("wrong");
  expect(await attempt(nth(most), right)).toBe("too-many-attempts");
  expect(await attempt(["grace", "elsewhere"], right)).toBe("in");
  vi.setSystemTime(Date.now() + 15 * 60_000);
  expect(await attempt(nth(most), right)).toBe("in");
});

test.each(["//other.example", "/\\other.example", "/\t/other.example", "/.//other.example", "https://other.example"])(
  "signing in does not lead on to %j",
  (wanted) => expect(ownPath(wanted)).toBeNull(),
);

test("signing in leads on to a page of the portal", () => {
  expect(ownPath("/route?from=A&to=B")).toBe("/route?from=A&to=B");
});

test.each([
  [undefined, ""],
  ["/tiles/{z}/{x}/{y}.png", ""],
  ["https://tiles.example/{z}/{x}/{y}.png?key=1", " https://tiles.example"],
  ["https://{s}.tiles.example/{z}/{x}/{y}.png", " https://*.tiles.example"],
  ["http://map-{s}.tiles.example:8080/{z}/{x}/{y}", " http://*.tiles.example:8080"],
])("with the tiles %s, images may come from%s", (tileUrl, source) => {
  expect(contentPolicy({ nonce: "n", tileUrl })).toContain(`img-src 'self' data: blob:${source};`);
});
