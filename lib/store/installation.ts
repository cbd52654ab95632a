import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder with package.json. This file runs from lib/, from dist/ and from within .next/. */
export function packageRoot(): string {
  let folder = path.dirname(fileURLToPath(import.meta.url));
  while (!existsSync(path.join(folder, "prisma", "migrations"))) {
    if (folder === path.dirname(folder)) throw new Error("This installation has no prisma/migrations folder.");
    folder = path.dirname(folder);
  }
  return folder;
}
