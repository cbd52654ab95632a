/** The route handlers of /api/v1 without a build: called directly, or behind a server on loopback. */
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { afterAll, vi } from "vitest";
import { servedRegister } from "@/lib/snapshot/served-register";
import { locationOf, onPostgres } from "./database";
import { scratchFolder } from "./register";

const FOLDER = path.join(import.meta.dirname, "../../app/api/v1");

/** Each with its path as OpenAPI writes it. Fixed segments come before open ones, as in Next. */
export const ROUTES = readdirSync(FOLDER, { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith("/route.ts") && !file.includes("[..."))
  .map((file) => ({
    template: `/${path.posix.dirname(file).replace(/\[(\w+)\]/g, "{$1}")}`,
    load: () => import(path.join(FOLDER, file)),
  }))
  .sort((a, b) => (a.template < b.template ? -1 : 1));

export async function handle(request) {
  const { pathname } = new URL(request.url);
  for (const { template, load } of ROUTES) {
    const match = new RegExp(`^/api/v1${template.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}/?$`).exec(pathname);
    if (!match) continue;
    const params = Object.entries(match.groups ?? {}).map(([name, text]) => [name, decodeURIComponent(text)]);
    return (await load())[request.method](request, { params: Promise.resolve(Object.fromEntries(params)) });
  }
  return new Response(null, { status: 404 });
}

export const call = (address, options = {}) => handle(new Request(new URL(address, "http://localhost"), options));

/** The register that the handlers serve, empty and in a scratch folder. */
export async function registerOfHandlers() {
  const folder = scratchFolder();
  vi.stubEnv("RINF_DATA", folder);
  vi.stubEnv("DATABASE_URL", onPostgres() ? locationOf(folder) : "");
  const register = await servedRegister();
  afterAll(() => register.store.close());
  return register;
}

/** For a real client that only reads. `asked` gathers the addresses. */
export async function serveHandlers() {
  const asked = [];
  const server = createServer(async ({ url, headers }, outgoing) => {
    asked.push(url);
    const response = await call(url, { headers });
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => void server.close());
  return { url: `http://127.0.0.1:${server.address().port}`, asked };
}
