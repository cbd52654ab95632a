import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import path from "node:path";
import { PEER_HEADER } from "../access/caller";
import { firstAdministratorLink, type Link } from "../access/links";
import { accessSettings } from "../access/settings";
import { words } from "../language/words";
import { makeDemonstration } from "../releases/demonstration";
import { hasAccounts } from "../store/accounts";
import { dataFolder, demonstrationFile } from "../store/data-folder";
import { clearLeftovers } from "../store/import-jobs";
import { packageRoot } from "../store/installation";
import { newestEdition } from "../store/releases";
import { openOwnStore } from "./own-store";
import { print, printError, printJson, WrongCall } from "./terminal";

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly demo?: boolean;
  readonly demoWhileEmpty?: boolean;
  readonly json?: boolean;
}

/** Migrates the user's register, clears crashed imports, and says whether it holds anything. */
async function prepareOwnRegister(): Promise<boolean> {
  const store = openOwnStore();
  try {
    await clearLeftovers(store);
    return (await newestEdition(store)) > 0 || (await hasAccounts(store));
  } finally {
    await store.close();
  }
}

/** Made once the port is ours, so that a start that fails leaves the running portal's link alone. */
function linkForFirstAdministrator(): Promise<Link | null> {
  const store = openOwnStore();
  return firstAdministratorLink(store).finally(() => store.close());
}

async function listen(server: Server, port: number, host: string): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    if (error instanceof Error && "code" in error && error.code === "EADDRINUSE")
      throw new WrongCall(words("command.portInUse", { port: String(port) }));
    throw error;
  }
  const address = server.address();
  return typeof address === "object" && address ? address.port : port;
}

/** Next answers a broken percent escape in the path with a 500, and so does PostgreSQL a zero byte. */
function isDecodable(url = ""): boolean {
  try {
    decodeURIComponent(url.split("?", 1).join());
    return !url.includes("%00");
  } catch {
    return false;
  }
}

const badAddress = (): string =>
  JSON.stringify({
    type: "about:blank",
    title: words("problems.invalid"),
    status: 400,
    detail: words("problems.badEscape"),
  });

export async function serve({ port, host, demo = false, demoWhileEmpty = false, json }: ServeOptions): Promise<void> {
  const [root, { origin }] = [packageRoot(), accessSettings()];
  if (!existsSync(path.join(root, ".next", "BUILD_ID"))) throw new WrongCall(words("command.notBuilt"));

  const untilImport = !demo && !(await prepareOwnRegister()) && demoWhileEmpty;
  if ((demo || untilImport) && !existsSync(demonstrationFile())) {
    printError(words("command.makingDemonstration"));
    await makeDemonstration(demonstrationFile());
  }

  Object.assign(process.env, {
    NODE_ENV: "production",
    NEXT_TELEMETRY_DISABLED: "1",
    RINF_HOME: root,
    RINF_DATA: dataFolder(),
    RINF_DEMO: demo ? "always" : untilImport ? "while-empty" : "never",
  });
  // Next logs to standard output, which is for the answer alone.
  console.log = console.error;
  const { default: next } = await import("next");
  const pages = next({ dir: root, dev: false, hostname: host, port });
  await pages.prepare();
  const handle = pages.getRequestHandler();
  const server = createServer((request, response) => {
    if (!isDecodable(request.url))
      return void response.writeHead(400, { "content-type": "application/problem+json" }).end(badAddress());
    request.headers[PEER_HEADER] = request.socket.remoteAddress ?? "";
    void handle(request, response);
  });
  const url = `http://${host.includes(":") ? `[${host}]` : host}:${await listen(server, port, host)}`;
  const link = demo ? null : await linkForFirstAdministrator();
  const administratorLink = link && (origin ?? url) + link.path;

  if (json) printJson({ url, invented: demo || untilImport, administratorLink });
  else
    print(
      [
        words("command.serving", { url }),
        (demo || untilImport) && words("command.servingDemonstration"),
        untilImport && words("command.untilImport"),
        administratorLink && words("access.command.firstAdministrator", { link: administratorLink }),
      ]
        .filter(Boolean)
        .join("\n"),
    );

  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => server.close(() => process.exit(0)));
  }
}
