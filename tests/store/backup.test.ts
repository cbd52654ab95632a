import { readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { addAccount } from "@/lib/access/accounts";
import { grantSchema } from "@/lib/access/grant";
import { verifyRegister } from "@/lib/releases/verify";
import { Register } from "@/lib/snapshot/register";
import { replaceRegister, withBackup, writeBackup } from "@/lib/store/backup";
import { withFile } from "@/lib/store/sqlite/file";
import { tablesOf } from "@/lib/store/sqlite/tables";
import { Store } from "@/lib/store/store";
import { POSTGRES, serverLocationOf } from "../support/database";
import { section, track } from "../support/elements";
import { rinf } from "../support/portal";
import { publish, scratchFolder, withEnds } from "../support/register";

const newFile = (name = "register.db") => path.join(scratchFolder(), name);
const withSpeed = (speed) =>
  withEnds([section("A", "B", { lengthKilometres: 0.1 + 0.2, tracks: [track({ IPP_MaxSpeed: speed })] })]);
const restore = (file, location) => withBackup(file, (copy) => replaceRegister(location, copy));

/** Every row of every table, in an order of its own. */
const rowsIn = (file) =>
  withFile(file, (database) =>
    tablesOf(database).map(({ name }) => [
      name,
      database
        .prepare(`SELECT * FROM "${name}"`)
        .raw()
        .all()
        .map((row) => JSON.stringify(row))
        .sort(),
    ]),
  );

const [original, backup] = [newFile(), newFile("backup.db")];

beforeAll(async () => {
  const register = new Register(new Store(original));
  for (const speed of [100, 120]) await publish(register, withSpeed(speed));
  await addAccount(
    register.store,
    "test",
    "editor@example.org",
    grantSchema.parse({ role: "editor", datasets: ["NL-0084"] }),
  );
  await writeBackup(original, backup);
});

test("a backup holds every row, for its owner alone", () => {
  expect(rowsIn(backup)).toEqual(rowsIn(original));
  expect(statSync(backup).mode & 0o077).toBe(0);
});

test.skipIf(!POSTGRES)("a register goes to PostgreSQL and back unchanged, and can be worked on there", async () => {
  const [server, back] = [serverLocationOf(scratchFolder()), newFile("back.db")];
  const register = new Register(new Store(server));
  await publish(register, withSpeed(60));
  await restore(backup, server);
  await writeBackup(server, back);
  expect(rowsIn(back)).toEqual(rowsIn(original));

  expect((await publish(register, withSpeed(140))).outcome.release.edition).toBe(3);
  expect(await verifyRegister(register.store)).toEqual({ releases: 3, faults: [] });
  await register.store.close();
});

test("the command overwrites a register only when told to, and keeps its audit log append-only", async () => {
  const file = newFile();
  const register = new Register(new Store(file));
  await publish(register, withSpeed(60));
  expect(rinf(path.dirname(file), "restore", backup)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--replace"),
  });
  expect(rinf(path.dirname(file), "restore", backup, "--replace").status).toBe(0);
  expect(rowsIn(file)).toEqual(rowsIn(original));
  await expect(register.store.database.auditEntry.deleteMany()).rejects.toThrow();
});

test("an altered value is found, and such a backup is not restored", async () => {
  const [altered, folder] = [newFile(), scratchFolder()];
  await restore(backup, altered);
  withFile(altered, (database) => database.exec(`UPDATE "ParameterValue" SET value = '160' WHERE value = '120'`));
  expect((await verifyRegister(new Store(altered))).faults).toEqual([
    { kind: "altered-release", edition: 2, dataset: "NL-0084" },
  ]);

  await writeBackup(altered, path.join(folder, "altered.db"));
  expect(rinf(folder, "restore", path.join(folder, "altered.db"))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("edition 2"),
  });
  expect(() => statSync(path.join(folder, "register.db"))).toThrow();
});

test.each([
  ["text", () => "no database"],
  ["nothing", () => ""],
  ["half a backup", () => readFileSync(backup).subarray(0, 100_000)],
])("%s is no backup", async (_, content) => {
  const file = newFile("other.db");
  writeFileSync(file, content());
  expect(await restore(file, newFile())).toBeNull();
});
