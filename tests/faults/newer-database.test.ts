import { renameSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { withFile } from "@/lib/store/sqlite/file";
import { migrateFile } from "@/lib/store/sqlite/migrate";
import { scratchFolder } from "../support/register";
import { IN_FULL } from "./extent";
import { command } from "./processes";
import { backupOf, everythingIn, fileIn, generatedFile, placeWith } from "./registers";

const newer = { folder: scratchFolder() };
const out = path.join(scratchFolder(), "out");
let xml, backup;

beforeAll(async () => {
  migrateFile(fileIn(newer));
  [xml, backup] = [await generatedFile(1, "LU"), await backupOf(newer)];
  withFile(fileIn(newer), (database) => database.exec("INSERT INTO _migrations VALUES ('9999_later')"));
});

const refusalOf = (file) => ({
  status: 2,
  stdout: "",
  stderr: `rinf: ${file} was written by a newer version of RINF Portal (migration 9999_later). Upgrade to open it.\n`,
});

const CALLS = {
  serve: () => ["--port", "0"],
  validate: () => [xml],
  import: () => [xml],
  export: () => ["--dataset", "NL-0084", "--out", out],
  route: () => ["A", "B"],
  sync: () => [],
  backup: () => [out],
  restore: () => [backup, "--replace"],
  verify: () => [],
  "user add": () => ["admin@example.org", "--role", "admin"],
  "user link": () => ["admin@example.org"],
  "token create": () => ["admin@example.org"],
};

const WITHOUT_DATABASE = ["diff", "generate", "help"];

test.each(Object.keys(CALLS).slice(0, IN_FULL ? undefined : 1))("rinf %s refuses a newer database", async (name) => {
  const before = everythingIn(newer);
  expect(await command(newer, ...name.split(" "), ...CALLS[name]())).toEqual(refusalOf(fileIn(newer)));
  expect(everythingIn(newer)).toEqual(before);
});

test.runIf(IN_FULL)("those are all the commands that open one", async () => {
  const [, commands] = (await command(newer, "--help")).stdout.split("Commands:");
  expect(new Set(commands.match(/(?<=^ {2})\w+/gm))).toEqual(
    new Set([...Object.keys(CALLS).map((name) => name.split(" ")[0]), ...WITHOUT_DATABASE]),
  );
});

test.runIf(IN_FULL)("a newer backup is refused by its own name", async () => {
  const file = await backupOf(newer);
  expect(await command({ folder: scratchFolder() }, "restore", file)).toEqual(refusalOf(file));
});

test.runIf(IN_FULL)("a newer demonstration is refused at the start, and not by each page", async () => {
  const place = placeWith(await backupOf(newer));
  const file = path.join(place.folder, "demonstration.db");
  renameSync(fileIn(place), file);
  expect(await command(place, "serve", "--port", "0", "--demo")).toEqual(refusalOf(file));
});
