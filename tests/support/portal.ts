import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { locationOf, onPostgres } from "./database";

export const COMMAND = fileURLToPath(new URL("../../dist/rinf.js", import.meta.url));

export const environmentFor = (dataFolder) => ({
  ...process.env,
  RINF_DATA: dataFolder,
  RINF_LOG_LEVEL: process.env.RINF_LOG_LEVEL ?? "warn",
  DATABASE_URL: onPostgres() ? locationOf(dataFolder) : "",
});

const run = (env, words) =>
  spawnSync(process.execPath, [COMMAND, ...words], { env, encoding: "utf8", maxBuffer: 2 ** 28 });

/** Runs the built command to its end. */
export const rinf = (dataFolder, ...words) => run(environmentFor(dataFolder), words);

/** The same on SQLite, whichever database the tests are on. */
export const rinfOnFile = (dataFolder, ...words) => run({ ...environmentFor(dataFolder), DATABASE_URL: "" }, words);

/** Starts the built portal on a free port of this machine, on a data folder or on `{ folder, settings }`. */
export async function startPortal(place, ...flags) {
  const { folder, settings } = typeof place === "string" ? { folder: place } : place;
  const server = spawn(process.execPath, [COMMAND, "serve", "--port", "0", "--json", ...flags], {
    env: { ...environmentFor(folder), ...settings },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  const [output] = await Promise.race([once(server.stdout, "data"), exited]);
  if (server.exitCode !== null) throw new Error(`rinf serve ended with status ${server.exitCode}. Is it built?`);
  server.stdout.resume();
  return {
    ...JSON.parse(String(output)),
    pid: server.pid,
    async stop() {
      server.kill();
      await exited;
    },
  };
}
