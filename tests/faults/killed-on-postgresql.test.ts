/** A lock of the test's own holds each command in the middle of its transaction, where it is then killed. */
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { writeBackup } from "@/lib/store/backup";
import { migrationsFolder, migrationsIn } from "@/lib/store/migrations";
import { migrateServer } from "@/lib/store/postgresql/migrate";
import { withServer } from "@/lib/store/postgresql/server";
import { folderWithOnly } from "../store/recorded/migrations";
import { scratchFolder } from "../support/register";
import { atWriteTo, newCluster, PROGRAMS } from "./cluster";
import { IN_FULL } from "./extent";
import { command, start } from "./processes";
import { backupOf, everythingIn, expectWhole, firstRegister, generatedFile, publishedIn } from "./registers";

describe.runIf(IN_FULL && PROGRAMS)("killed on PostgreSQL (needs initdb)", () => {
  let cluster;
  beforeAll(async () => void (cluster = await newCluster()));

  const placeFor = (schema) => ({ folder: scratchFolder(), database: `${cluster.url}?schema=${schema}` });
  const query = ({ database }, sql) => withServer(database, async (client) => (await client.query(sql)).rows);

  async function copyOf({ database }) {
    const folder = scratchFolder();
    await writeBackup(database, path.join(folder, "register.db"));
    return { folder };
  }

  async function expectAllOrNothing(place, table, words, stateOf) {
    const old = await stateOf();
    const begin = () => start(place, ...words);
    const killed = await atWriteTo(place.database, table, begin, (run) => run.kill());
    expect(killed.status).toBe("SIGKILL");
    expect(await stateOf()).toEqual(old);
    expect(await command(place, ...words)).toMatchObject({ status: 0, stderr: "" });
    expect(await stateOf()).not.toEqual(old);
    await expectWhole(place);
  }

  test("an import that has written its release leaves none", async () => {
    const [place, file] = [await firstRegister(placeFor("import")), await generatedFile(1, "DE")];
    await expectAllOrNothing(place, "AuditEntry", ["import", file], async () => publishedIn(await copyOf(place)));
  });

  test("a migration that has made tables leaves none", async () => {
    const place = placeFor("migration");
    const first = migrationsIn(migrationsFolder("postgresql")).slice(0, 1);
    await migrateServer(place.database, folderWithOnly("postgresql", first));
    const tables = () => query(place, "SELECT tablename FROM pg_tables WHERE schemaname = 'migration' ORDER BY 1");
    await expectAllOrNothing(place, "_migrations", ["verify"], tables);
  });

  test("a restore that has emptied the tables leaves every row", async () => {
    const [place, backup] = [await firstRegister(placeFor("restore")), await backupOf(await firstRegister())];
    // Emptying waits for any lock on the register's own tables, so the write that is held is a trigger's.
    await query(
      place,
      `CREATE TABLE gate ();
       CREATE FUNCTION pass() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN DELETE FROM gate; RETURN NULL; END';
       CREATE TRIGGER pass AFTER INSERT ON "Release" EXECUTE FUNCTION pass()`,
    );
    const words = ["restore", backup, "--replace"];
    await expectAllOrNothing(place, "gate", words, async () => everythingIn(await copyOf(place)));
  });
});
