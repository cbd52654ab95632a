import { once } from "node:events";
import { existsSync, readdirSync, utimesSync } from "node:fs";
import { request } from "node:http";
import path from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { scratchFolder } from "../support/register";
import { Client, unlessCutOff } from "./client";
import { IN_FULL } from "./extent";
import { killRepeatedly } from "./moments";
import { command, PATIENCE, serve } from "./processes";
import { DATASET, expectWhole, fileIn, firstRegister, generatedFile, rowsOf } from "./registers";

let place, portal, client;

async function startPortal() {
  portal = await serve(place);
  client.url = portal.url;
}

const uploadFolder = () => `${fileIn(place)}-uploads`;
const uploads = () => (existsSync(uploadFolder()) ? readdirSync(uploadFolder()) : []);
const partialUploads = () => uploads().filter((name) => name.endsWith(".partial"));
const countOf = (rows, where = place) => rowsOf(where, `SELECT count(*) FROM ${rows}`)[0][0];

/** A publication is a release, a closed draft and an audit entry. Each other release is an import. */
function expectNoHalfPublication(where = place) {
  const entries = (action) => countOf(`"AuditEntry" WHERE action = '${action}'`, where);
  expect(countOf(`"Draft" WHERE status = 'published'`, where)).toBe(entries("draft-published"));
  expect(countOf(`"Release"`, where)).toBe(entries("draft-published") + entries("release-imported"));
}

describe.runIf(IN_FULL)("faults of a running portal", () => {
  beforeAll(async () => {
    place = await firstRegister();
    client = new Client(place.tokens);
    await startPortal();
  });

  test("a killed portal has published all or nothing, and lost nothing", { timeout: 1_800_000 }, async () => {
    function begin() {
      const work = { place, run: portal, releases: countOf(`"Release"`), isDue: () => work.draft !== undefined };
      async function publication() {
        const checked = await client.writingDuring(client.upload().then(client.checked));
        // The check's last write removes the file. After that, the write lock can only be the portal's.
        await vi.waitUntil(() => !uploads().includes(checked.id) || work.run.status !== undefined, PATIENCE);
        if (work.run.status !== undefined) return;
        work.draft = await client.submit(checked);
        await client.publish(work.draft);
      }
      return Object.assign(work, { ended: publication().catch(unlessCutOff) });
    }

    await killRepeatedly("publication", begin, async ({ ended, releases, draft }, inTransaction) => {
      await ended;
      const added = countOf(`"Release"`) - releases;
      expect(added).toBeOneOf([0, 1]);
      expectNoHalfPublication();
      await expectWhole(place);
      await startPortal();
      await client.expectNothingMissing();
      if (added === 1) return "after";
      if (draft) expect(await client.publish(draft)).toMatchObject({ edition: releases + 1 });
      return inTransaction ? "during" : "before";
    });

    // A check that was killed is taken up again when its lease has ended.
    for (const draft of client.drafts.values()) expect((await client.checked(draft)).setback ?? null).toBeNull();
  });

  /** Sends the first part of a file, and returns once the portal has it. */
  async function halfAnUpload(headers) {
    const known = partialUploads();
    const sending = request(`${portal.url}/api/v1/drafts?dataset=${DATASET}`, {
      method: "POST",
      headers: { authorization: `Bearer ${place.tokens.editor}`, ...headers },
    });
    const dropped = once(sending, "error");
    sending.write(`<RINFData>${" ".repeat(100_000)}`);
    const name = await vi.waitUntil(() => partialUploads().find((one) => !known.includes(one)), PATIENCE);
    return { name, dropped, drop: () => sending.destroy() };
  }

  test.each([
    ["of a stated length", { "content-length": "500000" }],
    ["in chunks", {}],
  ])("a dropped upload %s leaves no draft and no file", async (_, headers) => {
    const [drafts, logged] = [countOf(`"Draft"`), portal.stderr.length];
    const { name, drop } = await halfAnUpload(headers);
    drop();
    await vi.waitUntil(() => !uploads().includes(name), PATIENCE);
    await client.writeOrder();
    expect(countOf(`"Draft"`)).toBe(drafts);
    expect(portal.stderr.slice(logged)).toBe("");
  });

  test("the file of an upload that died with the portal is removed by a later one", async () => {
    const [{ name: old }, { name: recent }] = [await halfAnUpload(), await halfAnUpload()];
    await portal.kill();
    utimesSync(path.join(uploadFolder(), old), new Date(0), new Date(0));
    await startPortal();
    await client.checked(await client.upload());
    expect([old, recent].map((name) => uploads().includes(name))).toEqual([false, true]);
  });

  test("of publications at once, through two portals, just one succeeds", async () => {
    const other = Object.assign(new Client(place.tokens), { url: (await serve(place)).url });
    const drafts = await Promise.all([client.submitted(), client.submitted()]);
    await expect(other.publish({ id: "none" })).rejects.toMatchObject({ status: 404 });
    const releases = countOf(`"Release"`);
    const answers = await Promise.allSettled(drafts.flatMap((draft) => [client.publish(draft), other.publish(draft)]));
    expect(answers.map(({ reason }) => reason?.status ?? 200).sort()).toEqual([200, 409, 409, 409]);
    expect(countOf(`"Release"`)).toBe(releases + 1);
    expectNoHalfPublication();
    await expectWhole(place);
  });

  test("each backup taken under load restores whole", { timeout: 900_000 }, async () => {
    const backups = [];
    let loaded = true;
    async function load() {
      await client.publish(await client.submitted());
      for (const state of ["DE", "FR"])
        expect((await command(place, "import", await generatedFile(1, state))).status).toBe(0);
    }
    async function backUp() {
      while (loaded) {
        const [file, orders] = [path.join(scratchFolder(), "backup"), client.orders.map(({ id }) => id)];
        const releases = countOf(`"Release"`);
        expect(await command(place, "backup", file)).toMatchObject({ status: 0, stderr: "" });
        backups.push({ file, orders, releases, writtenMeanwhile: client.orders.length - orders.length });
      }
    }
    await client.writingDuring(Promise.all([load().finally(() => (loaded = false)), backUp()]));
    expect(backups.filter(({ writtenMeanwhile }) => writtenMeanwhile > 0).length).toBeGreaterThan(1);

    for (const { file, orders, releases } of backups) {
      const restored = { folder: scratchFolder() };
      // It verifies the backup first.
      expect(await command(restored, "restore", file)).toMatchObject({ status: 0, stderr: "" });
      expect(rowsOf(restored, `SELECT id FROM "WrittenOrder"`).flat()).toEqual(expect.arrayContaining(orders));
      expect(countOf(`"Release"`, restored)).toBeGreaterThanOrEqual(releases);
      expectNoHalfPublication(restored);
    }
  });
});
