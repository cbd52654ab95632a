import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder with package.json. The built pages cannot tell where they are, so `rinf serve` sets RINF_HOME. */
export function packageRoot(): string {
  let folder = process.env.RINF_HOME ?? path.dirname(fileURLToPath(import.meta.url));
  while (!existsSync(path.join(folder, "prisma", "migrations"))) {
    if (folder === path.dirname(folder)) throw new Error("This installation has no prisma/migrations folder.");
    folder = path.dirname(folder);
  }
  return folder;
}
