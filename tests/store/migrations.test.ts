import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { migrationsFolder, migrationsIn, NewerDatabase } from "@/lib/store/migrations";
import { migrateServer } from "@/lib/store/postgresql/migrate";
import { withServer } from "@/lib/store/postgresql/server";
import { newestEdition } from "@/lib/store/releases";
import { textsOf, withFile } from "@/lib/store/sqlite/file";
import { migrateFile } from "@/lib/store/sqlite/migrate";
import { Store } from "@/lib/store/store";
import { schemaDifference } from "@/prisma/schema-difference";
import { readSchema } from "@/prisma/schema-files";
import { POSTGRES, serverLocationOf } from "../support/database";
import { scratchFolder } from "../support/register";

const DATABASES = {
  sqlite: {
    newLocation: () => path.join(scratchFolder(), "register.db"),
    migrate: async (file, folder) => migrateFile(file, folder),
    query: async (file, sql) => withFile(file, (database) => textsOf(database, sql)),
  },
  postgresql: {
    newLocation: () => serverLocationOf(scratchFolder()),
    migrate: migrateServer,
    query: (url, text) =>
      withServer(url, async (client) => (await client.query({ text, rowMode: "array" })).rows.flat()),
  },
};

for (const [dialect, { newLocation, migrate, query }] of Object.entries(DATABASES)) {
  function withOneMore(sql) {
    const folder = path.join(scratchFolder(), "migrations");
    cpSync(migrationsFolder(dialect), folder, { recursive: true });
    mkdirSync(path.join(folder, "9999_next"));
    writeFileSync(path.join(folder, "9999_next", "migration.sql"), sql);
    return folder;
  }

  test(`the drift check on ${dialect} finds just what the migrations lack`, async () => {
    const changed = readSchema(dialect).replace("model Dataset {", "model Dataset {\n  note String?");
    expect(await schemaDifference(dialect, changed, migrationsFolder(dialect))).toMatch(
      /^-- AlterTable\nALTER TABLE "Dataset" ADD COLUMN +"note" TEXT;\s*$/,
    );
  });

  describe.skipIf(dialect === "postgresql" && !POSTGRES)(`migrations on ${dialect}`, () => {
    test("apply whole or not at all", async () => {
      const location = newLocation();
      await migrate(location);
      await expect(migrate(location, withOneMore("CREATE TABLE half (a TEXT); NOT SQL"))).rejects.toThrow(/syntax/);
      await expect(query(location, "SELECT * FROM half")).rejects.toThrow(/half/);
    });

    test("run once when several processes start together", async () => {
      const location = newLocation();
      await Promise.all([1, 2, 3].map(() => migrate(location)));
      expect((await query(location, "SELECT name FROM _migrations")).sort()).toEqual(
        migrationsIn(migrationsFolder(dialect)),
      );
    });

    test("a newer database is refused", async () => {
      const location = newLocation();
      await migrate(location, withOneMore("CREATE TABLE later (a TEXT)"));
      await expect((async () => newestEdition(new Store(location)))()).rejects.toThrow(NewerDatabase);
    });
  });
}
