import { once } from "node:events";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { taggedJson } from "@/app/api/tagged";
import { currentLanguage, ENGLISH } from "@/lib/language/language";
import { speakLanguages } from "@/lib/language/translations";
import { words } from "@/lib/language/words";
import { closeFront, createFront } from "@/lib/serving/front";
import { Metrics } from "@/lib/serving/metrics";
import { servingSettings } from "@/lib/serving/settings";

afterEach(() => {
  vi.unstubAllEnvs();
  speakLanguages([ENGLISH], {});
});

const GERMAN = {
  code: "de",
  locale: "de-DE",
  name: "Deutsch",
  messages: { shell: { language: "Sprache" } },
  terms: {},
};

async function citing(request, response) {
  const reply = taggedJson({ edition: Number(request.url.split("=")[1] ?? 1) });
  response.setHeaders(reply.headers).end(await reply.text());
}

async function frontWith(variables, pages = citing) {
  const log = { debug: vi.fn(), error: vi.fn() };
  const routeOf = (pathname) => pathname.replace(/secret/, "[key]");
  const server = createFront({
    settings: servingSettings(variables),
    languages: speakLanguages([ENGLISH, GERMAN], variables),
    log,
    metrics: new Metrics(null),
    routeOf,
    pages,
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    server,
    log,
    ask: (path, headers = {}, method = "GET") => fetch(url + path, { headers, method, redirect: "manual" }),
  };
}

test("an answer that the caller has is not sent again, until the edition changes", async () => {
  const { ask } = await frontWith({});
  const known = { "if-none-match": (await ask("/api/v1/datasets")).headers.get("etag") };
  const again = await ask("/api/v1/datasets", known);
  expect([again.status, await again.text()]).toEqual([304, ""]);
  expect((await ask("/api/v1/datasets?edition=2", known)).status).toBe(200);
  expect((await ask("/api/v1/routes", known, "POST")).status).toBe(200);
});

describe("other sites", () => {
  const preflight = (origin) => ({ origin, "access-control-request-method": "POST" });

  test("may read the API, and may send no token or cookie", async () => {
    const { ask } = await frontWith({});
    const { status, headers } = await ask("/api/v1/routes", preflight("https://gis.example"), "OPTIONS");
    expect([status, headers.get("access-control-allow-origin")]).toEqual([204, "*"]);
    expect(headers.get("access-control-allow-headers")).not.toMatch(/authorization/i);
    expect(headers.has("access-control-allow-credentials")).toBe(false);
    expect((await ask("/api/auth/sign-in")).headers.has("access-control-allow-origin")).toBe(false);
  });

  test("can be narrowed to a list", async () => {
    const { ask } = await frontWith({ RINF_CORS_ORIGINS: "https://a.example/, https://b.example" });
    const allowed = async (origin) =>
      (await ask("/api/v1/datasets", { origin })).headers.get("access-control-allow-origin");
    expect([await allowed("https://a.example"), await allowed("https://c.example")]).toEqual([
      "https://a.example",
      null,
    ]);
  });
});

describe("the language", () => {
  async function speaking(request, response) {
    await new Promise((resolve) => setTimeout(resolve, 5));
    response.end([request.url, currentLanguage().code, words("shell.language"), words("shell.menu")].join(" "));
  }

  test("is each request's own, with English where a word is lacking", async () => {
    const { ask } = await frontWith({}, speaking);
    const replies = await Promise.all([
      ask("/", { "accept-language": "fr, de-AT;q=0.8, en;q=0.5" }),
      ask("/", { "accept-language": "de", cookie: "a=b; rinf-language=en" }),
      ask("/api/v1/points?q=A&lang=de"),
      ask("/"),
    ]);
    expect(await Promise.all(replies.map((reply) => reply.text()))).toEqual([
      "/ de Sprache Menu",
      "/ en Language Menu",
      "/api/v1/points?q=A de Sprache Menu",
      "/ en Language Menu",
    ]);
  });

  test("that a link names is remembered, and the operator sets the usual one", async () => {
    const { ask } = await frontWith({ RINF_LANGUAGE: "de" }, speaking);
    const { headers } = await ask("/route?lang=en&from=A");
    expect([headers.get("location"), headers.get("set-cookie")]).toEqual([
      "?from=A",
      expect.stringMatching(/^rinf-language=en;/),
    ]);
    expect(await (await ask("/", { "accept-language": "fr" })).text()).toContain("Sprache");
  });
});

test("the rate limit counts by the address that the proxy saw, and spares the probes", async () => {
  vi.stubEnv("RINF_PROXIES", "1");
  const { ask } = await frontWith({ RINF_RATE_LIMIT: "2" });
  const from = (addresses, path = "datasets") => ask(`/api/v1/${path}`, { "x-forwarded-for": addresses });
  const statuses = [];
  for (const addresses of ["192.0.2.1", "192.0.2.1", "192.0.2.9, 192.0.2.1", "192.0.2.2"])
    statuses.push((await from(addresses)).status);
  expect(statuses).toEqual([200, 200, 429, 200]);
  expect(Number((await from("192.0.2.1")).headers.get("retry-after"))).toBeGreaterThan(0);
  expect((await from("192.0.2.1", "health")).status).toBe(200);
});

test("logs and metrics name the route, never the path", async () => {
  const token = "a token of some length";
  const { ask, log } = await frontWith({ RINF_METRICS_TOKEN: token });
  await (await ask("/invitation/secret")).text();
  expect((await ask("/metrics")).status).toBe(401);
  const metrics = await (await ask("/metrics", { authorization: `Bearer ${token}` })).text();
  expect(metrics).toContain(
    'rinf_http_request_duration_seconds_count{method="GET",route="/invitation/[key]",status="200"} 1',
  );
  expect(log.debug.mock.calls[0]).toEqual([
    expect.objectContaining({ route: "/invitation/[key]", status: 200 }),
    "request",
  ]);
});

test("a stop lets the request under way end, and takes no new one", async () => {
  let finish;
  const { ask, server } = await frontWith({}, async (_, response) => void (finish = () => response.end("whole")));
  const underWay = ask("/");
  await vi.waitUntil(() => finish);
  const closed = closeFront(server);
  await expect(ask("/")).rejects.toThrow();
  finish();
  expect(await (await underWay).text()).toBe("whole");
  await closed;
});

test.each([
  ["RINF_RATE_LIMIT", "many"],
  ["RINF_LOG_LEVEL", "loud"],
  ["RINF_CORS_ORIGINS", "gis.example"],
  ["RINF_METRICS_TOKEN", "short"],
  ["RINF_TILE_URL", "https://tiles.example/map.png"],
])("%s=%s is refused by its name", (name, value) => {
  expect(() => servingSettings({ [name]: value })).toThrow(name);
});
