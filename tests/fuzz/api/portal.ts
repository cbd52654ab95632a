/** The real front and every route handler on loopback, in this process, so that an exception shows with its stack. */
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { ENGLISH } from "@/lib/language/language";
import { readTranslations, speakLanguages } from "@/lib/language/translations";
import { createFront } from "@/lib/serving/front";
import { Metrics } from "@/lib/serving/metrics";
import { servingSettings } from "@/lib/serving/settings";
import { atEndOfFile } from "../../support/endings";
import { handle } from "../../support/handlers";

/** The routes that the OpenAPI document does not describe, by their paths. */
export const OTHER_ROUTES = new Map(
  Object.entries(import.meta.glob("../../../app/{api/auth,LIServices}/**/route.ts", { eager: true })).map(
    ([file, handlers]) => [/\/app(\/.*)\/route\.ts$/.exec(file)[1], handlers],
  ),
);

async function pages(incoming, outgoing) {
  const { method, headers, url } = incoming;
  const body = method === "GET" ? undefined : await buffer(incoming);
  const request = new Request(portal + url, { method, headers, body });
  const response = await (OTHER_ROUTES.get(new URL(request.url).pathname)?.[method] ?? handle)(request);
  const bytes = Buffer.from(await response.arrayBuffer());
  outgoing.writeHead(response.status, [...response.headers].flat()).end(bytes);
}

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  atEndOfFile(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const languages = speakLanguages(readTranslations(), {});
atEndOfFile(() => speakLanguages([ENGLISH], {}));
export const LANGUAGES = languages.offered.map(({ code }) => code);

/** What a handler or the check of a draft has thrown, and no trial has yet been blamed for. */
export const thrown = [];

const log = { debug() {}, error: (error) => error instanceof Error && thrown.push(error) };
const settings = servingSettings({});
const portal = await listening(
  createFront({ settings, languages, log, metrics: new Metrics(null), routeOf: () => "", pages }),
);

/** The only address that the portal is ever given to fetch. */
export const MOCK_REGISTER = await listening(createServer((_, response) => response.writeHead(404).end()));

export async function send({ method = "GET", address, headers, body }) {
  const response = await fetch(portal + address, { method, headers, body, redirect: "manual" });
  const bytes = Buffer.from(await response.arrayBuffer());
  const type = response.headers.get("content-type")?.split(";")[0] ?? "";
  const json = type.endsWith("json") && bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined;
  return { status: response.status, headers: response.headers, type, bytes, json };
}
