import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { afterAll, describe, expect, test, vi } from "vitest";
import { writeDataset } from "@/lib/formats/write-file";
import { addAccount } from "../support/accounts";
import { POSTGRES } from "../support/database";
import { section, track } from "../support/elements";
import { COMMAND, environmentFor, rinf, startPortal } from "../support/portal";
import { scratchFolder, withEnds } from "../support/register";

const xmlWith = (speed) =>
  text(
    writeDataset("xml", { state: "NL", version: "1" }, () =>
      withEnds([section("A", "B", { tracks: [track({ IPP_MaxSpeed: speed })] })]),
    ),
  );

describe.skipIf(!POSTGRES)("two portals on one PostgreSQL database", () => {
  const portals = [];
  afterAll(() => Promise.all(portals.map((portal) => portal.stop())));

  test("start together, take a file once, and see each other's drafts and publications", async () => {
    vi.stubEnv("RINF_TEST_DIALECT", "postgresql");
    const folder = scratchFolder();
    portals.push(...(await Promise.all([startPortal(folder), startPortal(folder)])));
    const [first, second] = portals.map(
      ({ url }) =>
        async (route, options) =>
          (await fetch(`${url}/api/v1/${route}`, options)).json(),
    );
    const editions = () =>
      Promise.all([first, second].map(async (ask) => (await ask("datasets")).items[0].release.edition));

    const file = path.join(folder, "NL.xml");
    writeFileSync(file, await xmlWith(100));
    const importing = () =>
      promisify(execFile)(process.execPath, [COMMAND, "import", file], { env: environmentFor(folder) });
    await Promise.allSettled([importing(), importing()]);
    expect(await editions()).toEqual([1, 1]);

    const editor = { method: "POST", headers: addAccount(folder, "editor", { datasets: ["NL-0084"] }).headers };
    const approver = { method: "POST", headers: addAccount(folder, "approver", { state: "NL" }).headers };
    const { id } = await first("drafts?dataset=NL-0084", { ...editor, body: await xmlWith(120) });
    await expect
      .poll(async () => (await second(`drafts/${id}`, { headers: editor.headers })).status, { timeout: 60_000 })
      .toBe("ready");
    await second(`drafts/${id}/submit`, editor);
    await Promise.all([first, second].map((ask) => ask(`drafts/${id}/publish`, approver)));
    expect(await editions()).toEqual([2, 2]);
    expect(JSON.parse(rinf(folder, "verify", "--json").stdout)).toEqual({ ok: true, releases: 2, faults: [] });
  });
});
