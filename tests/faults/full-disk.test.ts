import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { Client } from "./client";
import { IN_FULL } from "./extent";
import { atFirstSchema } from "./older-register";
import { command, PATIENCE, serve } from "./processes";
import * as registers from "./registers";
import { smallDisk } from "./small-disk";

const { backupOf, everythingIn, expectWhole, fileIn, importInto, placeWith, publishedIn } = registers;

/** One line, with no trace of the program's insides. */
const FULL = { status: 2, stdout: "", stderr: expect.stringMatching(/^rinf: The disk is full[^\n]*\n$/) };

describe.runIf(IN_FULL)("on a full disk", () => {
  let tokens, first, file, grown;

  beforeAll(async () => {
    const place = await registers.firstRegister();
    [tokens, first, file] = [place.tokens, await backupOf(place), await registers.generatedFile(1, "DE")];
    await importInto(place, file);
    grown = await backupOf(place);
  });

  test.each([
    ["an import", [0, 48, 160, 320], publishedIn, () => [first, "import", file]],
    ["a migration", [0, 48, 96], everythingIn, () => [atFirstSchema(first), "verify"]],
    ["a restore", [0, 48, 320], everythingIn, () => [first, "restore", grown, "--replace"]],
  ])("%s says so, changes nothing, and works once there is room", async (_, rooms, stateOf, plan) => {
    const [from, ...words] = plan();
    for (const kilobytes of rooms) {
      const disk = smallDisk();
      const place = placeWith(from, disk.folder);
      expect(await command({ ...place, under: disk.leave(kilobytes) }, ...words), `${kilobytes} kB`).toEqual(FULL);
      disk.makeRoom();
      expect(stateOf(place)).toEqual(stateOf(placeWith(from)));
      expect(await command(place, ...words)).toMatchObject({ status: 0, stderr: "" });
      expect(stateOf(place)).not.toEqual(stateOf(placeWith(from)));
      await expectWhole(place);
    }
  });

  test("a backup says so, and leaves the last one as it was", async () => {
    const disk = smallDisk();
    const target = path.join(disk.folder, "backup");
    writeFileSync(target, "the last backup");
    expect(await command({ ...placeWith(first), under: disk.leave(160) }, "backup", target)).toEqual(FULL);
    disk.makeRoom();
    expect([readdirSync(disk.folder), readFileSync(target, "utf8")]).toEqual([["backup"], "the last backup"]);
  });

  test("the portal refuses writes, names the cause, answers readers, and goes on once there is room", async (test) => {
    const disk = smallDisk();
    test.skip(!disk.mounted, "only a mounted disk can fill up under a running portal");
    const place = placeWith(first, disk.folder);
    const portal = await serve(place);
    const client = Object.assign(new Client(tokens), { url: portal.url });
    const draft = await client.submitted();
    await client.writeOrder();
    // The checked upload, and the log's old pages, would be room enough for a while.
    await expect.poll(() => readdirSync(`${fileIn(place)}-uploads`), PATIENCE).toEqual([]);
    expect(registers.rowsOf(place, "PRAGMA wal_checkpoint(TRUNCATE)")).toEqual([[0, 0, 0]]);

    disk.leave(0);
    for (const write of [client.upload, () => client.publish(draft), () => client.writeOrder()]) {
      const logged = portal.stderr.length;
      const { status, message } = await write().then(expect.unreachable, (error) => error);
      expect(status).toBeGreaterThanOrEqual(500);
      await expect.poll(() => message + portal.stderr.slice(logged)).toMatch(/disk is full|no space left/);
    }
    expect(await client.ask("editor", "ready")).toMatchObject({ edition: 1 });
    await client.expectNothingMissing();

    disk.makeRoom();
    expect(await client.publish(draft)).toMatchObject({ edition: 2 });
    await client.writeOrder();
    await client.expectNothingMissing();
    expect(readdirSync(`${fileIn(place)}-uploads`)).toEqual([]);
    await expectWhole(place);
  });
});
