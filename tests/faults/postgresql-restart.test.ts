import path from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { WRITE_LOCK } from "@/lib/store/postgresql/address";
import { withServer } from "@/lib/store/postgresql/server";
import { listReleases } from "@/lib/store/releases";
import { scratchFolder } from "../support/register";
import { Client, Refused } from "./client";
import { atWriteTo, newCluster, PROGRAMS } from "./cluster";
import { IN_FULL } from "./extent";
import { command, PATIENCE, serve } from "./processes";
import { expectWhole, firstRegister, generatedFile, inStore, rowsOf } from "./registers";

describe.runIf(IN_FULL && PROGRAMS)("when PostgreSQL restarts (needs initdb)", () => {
  let cluster, place, portal, client;

  beforeAll(async () => {
    cluster = await newCluster();
    place = await firstRegister({ folder: scratchFolder(), database: cluster.url });
    portal = await serve(place);
    client = Object.assign(new Client(place.tokens), { url: portal.url });
  });

  const statusOf = async (probe) => (await fetch(`${portal.url}/api/v1/${probe}`)).status;
  const releases = async () => (await inStore(place, listReleases)).length;

  function stopAtWriteTo(table, signal, work) {
    const begin = () => work().catch((error) => error);
    return atWriteTo(cluster.url, table, begin, (outcome) => cluster.stop(signal).then(() => outcome));
  }

  test("before the portal's first request, it is not ready, and then is", async () => {
    await cluster.stop();
    expect([await statusOf("health"), await statusOf("ready")]).toEqual([200, 503]);
    await cluster.start();
    expect(await statusOf("ready")).toBe(200);
  });

  test.each(["SIGINT", "SIGQUIT"])("under load, by %s, no acknowledged write is lost", async (signal) => {
    const failures = [];
    const fiveMore = (count = client.orders.length) => vi.waitUntil(() => client.orders.length >= count + 5, PATIENCE);
    async function restart() {
      await fiveMore();
      await cluster.stop(signal);
      await vi.waitUntil(() => failures.length > 1, PATIENCE);
      await cluster.start();
      await fiveMore();
    }
    await client.writingDuring(restart(), (error) => failures.push(error));
    expect(failures.filter((error) => !(error instanceof Refused && error.status >= 500))).toEqual([]);
    await client.expectNothingMissing();
  });

  test("in the middle of a publication, nothing is published, and it can be asked for again", async () => {
    const [draft, before] = [await client.submitted(), await releases()];
    // The audit entry comes after the release.
    expect((await stopAtWriteTo("AuditEntry", "SIGQUIT", () => client.publish(draft))).status).toBeGreaterThan(499);
    await cluster.start();
    expect([await releases(), (await client.read(draft)).status]).toEqual([before, "submitted"]);
    expect(await client.publish(draft)).toMatchObject({ edition: before + 1 });
  });

  test("in the middle of a draft's check, the upload is kept and checked again", async () => {
    const draft = await stopAtWriteTo("SectionOfLine", "SIGQUIT", client.upload);
    await cluster.start();
    expect(await client.checked(draft)).toMatchObject({ status: "ready" });
  });

  test.each([
    ["SIGINT", "DE"],
    ["SIGQUIT", "FR"],
  ])("in the middle of an import, by %s, it says so and can be run again", async (signal, state) => {
    const [file, before] = [await generatedFile(1, state), await releases()];
    const failed = await stopAtWriteTo("AuditEntry", signal, () => command(place, "import", file));
    await cluster.start();
    expect(failed).toMatchObject({ status: 2, stderr: expect.stringMatching(/^rinf: .*cannot be reached: .+\n$/) });
    expect(await releases()).toBe(before);
    expect(await command(place, "import", file)).toMatchObject({ status: 0, stderr: "" });
  });

  test("afterwards the register is whole, no lock is left, and a backup under load restores", async () => {
    await expectWhole(place);
    await withServer(cluster.url, (other) => other.query(`SET lock_timeout = '30s'; ${WRITE_LOCK}`));
    const [file, restored] = [path.join(scratchFolder(), "backup"), { folder: scratchFolder() }];
    const orders = client.orders.map(({ id }) => id);
    expect(await client.writingDuring(command(place, "backup", file))).toMatchObject({ status: 0, stderr: "" });
    expect(await command(restored, "restore", file)).toMatchObject({ status: 0, stderr: "" });
    expect(rowsOf(restored, `SELECT id FROM "WrittenOrder"`).flat()).toEqual(expect.arrayContaining(orders));
    await client.expectNothingMissing();
  });
});
