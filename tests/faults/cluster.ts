/** A PostgreSQL server of the test's own, in a temporary folder and on a free port of this machine. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { vi } from "vitest";
import { withServer } from "@/lib/store/postgresql/server";
import { atEndOfFile } from "../support/endings";
import { PATIENCE } from "./processes";

const DEBIAN = "/usr/lib/postgresql";
const NOBODY = 65_534;

export const PROGRAMS = [
  ...process.env.PATH.split(path.delimiter),
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => path.join(DEBIAN, version, "bin")) : []),
].find((folder) => existsSync(path.join(folder, "initdb")));

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** PostgreSQL does not run as root, and the user that stands in cannot enter the tests' usual temporary folder. */
function newHome() {
  const cwd = mkdtempSync("/tmp/rinf-cluster-");
  atEndOfFile(() => rmSync(cwd, { recursive: true, force: true }));
  if (process.getuid() !== 0) return { cwd };
  chownSync(cwd, NOBODY, NOBODY);
  return { cwd, uid: NOBODY, gid: NOBODY };
}

export async function newCluster() {
  const [home, port] = [newHome(), await freePort()];
  const url = `postgres://rinf@127.0.0.1:${port}/postgres`;
  const settings = ["-D", home.cwd, "-U", "rinf", "--auth=trust", "--no-sync", "--no-locale", "--encoding=UTF8"];
  execFileSync(path.join(PROGRAMS, "initdb"), settings, { ...home, encoding: "utf8" });

  let server, ended;
  async function start() {
    const words = ["-D", home.cwd, "-h", "127.0.0.1", "-p", String(port), "-k", ""];
    server = spawn(path.join(PROGRAMS, "postgres"), words, { ...home, stdio: "ignore" });
    ended = once(server, "exit");
    await vi.waitFor(() => withServer(url, (client) => client.query("SELECT")), PATIENCE);
  }
  /** SIGINT ends the sessions and shuts down. SIGQUIT is a crash, from which the next start recovers. */
  async function stop(signal = "SIGINT") {
    server.kill(signal);
    await ended;
  }
  atEndOfFile(stop);
  await start();
  return { url, start, stop };
}

/** Begins the work, holds it at its first write to the table, and strikes then. */
export const atWriteTo = (url, table, begin, strike) =>
  withServer(url, async (holder) => {
    await holder.query(`BEGIN; LOCK "${table}" IN SHARE MODE`);
    const work = begin();
    const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = '"${table}"'::regclass`;
    await vi.waitUntil(async () => (await holder.query(waiting)).rowCount > 0, PATIENCE);
    return strike(work);
  });
