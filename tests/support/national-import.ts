/** Importing all national files takes most of a minute, so the tests share one import for each build and day. */
import { hash } from "node:crypto";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { COMMAND, rinfOnFile } from "./portal";
import { referencePath } from "./reference-folder";

const BUILD = path.dirname(COMMAND);
const CACHE = path.join(BUILD, "../node_modules/.cache/national-import");

function importInto(folder) {
  const files = readdirSync(referencePath("data", "rinf")).map((name) => referencePath("data", "rinf", name));
  const { status, stdout, stderr } = rinfOnFile(path.join(folder, "data"), "import", "--json", ...files);
  if (status !== 0) throw new Error(stderr);
  writeFileSync(path.join(folder, "import.json"), stdout);
}

export function importedFolder() {
  const built = readdirSync(BUILD).map((name) => hash("sha1", readFileSync(path.join(BUILD, name))));
  const folder = path.join(CACHE, `${new Date().toISOString().slice(0, 10)}-${hash("sha1", built.join())}`);
  if (existsSync(folder)) return folder;

  mkdirSync(CACHE, { recursive: true });
  for (const name of readdirSync(CACHE).filter((one) => !one.startsWith("next")))
    rmSync(path.join(CACHE, name), { recursive: true, force: true });
  const next = mkdtempSync(path.join(CACHE, "next"));
  try {
    importInto(next);
    // Another test may have been quicker.
    if (!existsSync(folder)) renameSync(next, folder);
  } finally {
    rmSync(next, { recursive: true, force: true });
  }
  return folder;
}

/** What `rinf import --json` said of each file, by its name. */
export function importResults() {
  const { items } = JSON.parse(readFileSync(path.join(importedFolder(), "import.json"), "utf8"));
  return Object.fromEntries(items.map((item) => [path.basename(item.file), item]));
}

export const copyNationalRegister = (dataFolder) =>
  cpSync(path.join(importedFolder(), "data"), dataFolder, { recursive: true });
