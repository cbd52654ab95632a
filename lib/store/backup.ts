/** A backup is one SQLite file with the whole register: releases, drafts, accounts and the audit log. */
import { chmodSync, copyFileSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { dialectAt } from "./dialect";
import { migrationsFolder, refuseNewer } from "./migrations";
import { copyFileToFile, migrationsOf, replaceFileFromFile } from "./sqlite/copy";
import { migrateFile } from "./sqlite/migrate";

async function inScratchFolder<T>(parent: string, work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(path.join(parent, ".rinf-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The file appears whole or not at all. It holds password hashes, so only its owner may read it. */
export function writeBackup(location: string, file: string): Promise<void> {
  return inScratchFolder(path.dirname(file), async (folder) => {
    const [fetched, partial] = [path.join(folder, "fetched.db"), path.join(folder, "partial.db")];
    const onServer = dialectAt(location) === "postgresql";
    if (onServer) await (await import("./postgresql/copy")).copyServerToFile(location, fetched);
    copyFileToFile(onServer ? fetched : location, partial);
    const written = await open(partial, "r+");
    await Promise.all([written.chmod(0o600), written.sync()]).finally(() => written.close());
    renameSync(partial, file);
  });
}

/** Lends a copy of the backup, migrated to the current schema. Null where the file is no backup. */
export function withBackup<T>(file: string, work: (copy: string) => Promise<T>): Promise<T | null> {
  return inScratchFolder(tmpdir(), async (folder) => {
    const copy = path.join(folder, "register.db");
    if (!statSync(file).isFile()) return null;
    copyFileSync(file, copy);
    chmodSync(copy, 0o600);
    const applied = migrationsOf(copy);
    if (applied.length === 0) return null;
    refuseNewer(file, applied, migrationsFolder("sqlite"));
    migrateFile(copy);
    return work(copy);
  });
}

/** The register at the location becomes the copy, whole or not at all. */
export async function replaceRegister(location: string, copy: string): Promise<void> {
  if (dialectAt(location) === "postgresql")
    return (await import("./postgresql/copy")).replaceServerFromFile(location, copy);
  mkdirSync(path.dirname(location), { recursive: true });
  migrateFile(location);
  replaceFileFromFile(location, copy);
}
