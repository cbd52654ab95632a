import { once } from "node:events";
import { accessSync, constants, existsSync, mkdirSync, readFileSync } from "node:fs";
import type { Server } from "node:http";
import path from "node:path";
import { firstAdministratorLink } from "../access/links";
import { accessSettings } from "../access/settings";
import { speakLanguages } from "../language/translations";
import { words } from "../language/words";
import { keepInSync } from "../linking/schedule";
import { makeDemonstration } from "../releases/demonstration";
import { closeFront, createFront } from "../serving/front";
import { startLog } from "../serving/log";
import { Metrics } from "../serving/metrics";
import { routeNamer } from "../serving/route-names";
import { createSendersPort } from "../serving/senders-port";
import { servingSettings, type SendersSettings } from "../serving/settings";
import { hasAccounts } from "../store/accounts";
import { dataFolder, demonstrationFile } from "../store/data-folder";
import { shownLocation } from "../store/dialect";
import { clearLeftovers } from "../store/import-jobs";
import { packageRoot } from "../store/installation";
import { newestEdition } from "../store/releases";
import { migrateFile } from "../store/sqlite/migrate";
import type { Store } from "../store/store";
import { openOwnStore } from "./own-store";
import { print, printError, printJson, WrongCall } from "./terminal";

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly demo?: boolean;
  readonly demoWhileEmpty?: boolean;
  readonly dev?: boolean;
  readonly json?: boolean;
}

function checkDataFolder(): void {
  const folder = dataFolder();
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    const cause = error instanceof Error && "code" in error ? String(error.code) : "";
    throw new WrongCall(words("operating.folderClosed", { folder, cause }));
  }
}

/** Clears crashed imports, and says whether the demonstration is shown, as the pages read it from RINF_DEMO. */
async function prepare(store: Store | null, demoWhileEmpty: boolean): Promise<"always" | "while-empty" | "never"> {
  if (!store) return "always";
  await clearLeftovers(store);
  return demoWhileEmpty && (await newestEdition(store)) === 0 && !(await hasAccounts(store)) ? "while-empty" : "never";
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

const addressOf = (scheme: string, host: string, port: number): string =>
  `${scheme}://${host.includes(":") ? `[${host}]` : host}:${port}`;

function sendersPortBefore(front: Server, { certificateFile, keyFile }: SendersSettings): Server {
  try {
    return createSendersPort({ cert: readFileSync(certificateFile), key: readFileSync(keyFile) }, front);
  } catch (error) {
    throw new WrongCall(words("receiving.port.badIdentity", { cause: error instanceof Error ? error.message : "" }));
  }
}

async function openSendersPort(
  front: Server,
  settings: SendersSettings,
  usualHost: string,
): Promise<{ server: Server; url: string }> {
  const [server, host] = [sendersPortBefore(front, settings), settings.host ?? usualHost];
  return { server, url: addressOf("https", host, await listen(server, settings.port, host)) };
}

export async function serve({
  port,
  host,
  demo = false,
  demoWhileEmpty = false,
  dev = false,
  json,
}: ServeOptions): Promise<void> {
  const [root, { origin }, settings] = [packageRoot(), accessSettings(), servingSettings()];
  const languages = speakLanguages();
  const build = path.join(root, ".next");
  if (!dev && !existsSync(path.join(build, "BUILD_ID"))) throw new WrongCall(words("command.notBuilt"));
  checkDataFolder();

  const store = demo ? null : openOwnStore();
  const demonstration = await prepare(store, demoWhileEmpty);
  const invented = demonstration !== "never";
  if (invented && !existsSync(demonstrationFile())) {
    printError(words("command.makingDemonstration"));
    await makeDemonstration(demonstrationFile());
  }
  // Now, so that one from a newer version stops the start, and not each page.
  if (invented) migrateFile(demonstrationFile());

  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    RINF_HOME: root,
    RINF_DATA: dataFolder(),
    RINF_DEMO: demonstration,
  });
  const log = startLog(settings.logLevel);
  const pages = (await import("next")).default({ dir: root, dev, hostname: host, port });
  await pages.prepare();
  const server = createFront({
    settings,
    languages,
    log,
    metrics: new Metrics(store),
    routeOf: dev ? () => "other" : routeNamer(build),
    pages: pages.getRequestHandler(),
  });
  const senders = settings.senders && (await openSendersPort(server, settings.senders, host));
  const url = await listen(server, port, host).then(
    (taken) => addressOf("http", host, taken),
    (error: unknown) => {
      senders?.server.close();
      throw error;
    },
  );

  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      log.info({ signal }, "stopping");
      void Promise.all([closeFront(server), senders && closeFront(senders.server)])
        .then(() => store?.close())
        .finally(() => process.exit(0));
    });
  }

  if (store) keepInSync(store, settings.syncMinutes * 60_000);

  // Made once the port is ours, so that a start that fails leaves the running portal's link alone.
  const link = store && (await firstAdministratorLink(store));
  const administratorLink = link && (origin ?? url) + link.path;
  log.info({ url, register: store && shownLocation(store.location), invented }, "serving");
  const lines = [
    words("command.serving", { url }),
    senders && words("receiving.port.serving", { url: senders.url }),
    invented && words("command.servingDemonstration"),
    demonstration === "while-empty" && words("command.untilImport"),
    administratorLink && words("access.command.firstAdministrator", { link: administratorLink }),
  ];
  if (json) printJson({ url, sendersUrl: senders?.url, invented, administratorLink });
  else print(lines.filter(Boolean).join("\n"));
}
