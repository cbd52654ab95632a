/** Registers as earlier versions left them, opened by this one. So each new migration is tried on real rows. */
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { publishDraft } from "@/lib/drafts/decide-draft";
import { verifyRegister } from "@/lib/releases/verify";
import { Register } from "@/lib/snapshot/register";
import { listOpenDrafts } from "@/lib/store/drafts";
import { Store } from "@/lib/store/store";
import { listWatches } from "@/lib/undertakings/watches/watches";
import { POSTGRES, serverLocationOf } from "../support/database";
import { atEndOfFile } from "../support/endings";
import { scratchFolder } from "../support/register";
import { migrationHashes } from "./recorded/migrations";
import { COMPANY, readBack } from "./recorded/read-back";
import { PLAY_BACK, readRecording, RECORDINGS } from "./recorded/recording";

const LOCATIONS = { sqlite: (folder) => path.join(folder, "register.db"), postgresql: serverLocationOf };

test("the first recording is still there", () => expect(RECORDINGS).toContain("0007_written_orders"));

describe.each(RECORDINGS.flatMap((name) => Object.keys(LOCATIONS).map((dialect) => [name, dialect])))(
  "the register of %s on %s",
  (name, dialect) => {
    const recording = readRecording(name);

    test("has had no migration edited, removed or put before its last: write a new one", () => {
      const recorded = Object.entries(recording.migrations[dialect]);
      expect(Object.entries(migrationHashes(dialect)).slice(0, recorded.length)).toEqual(recorded);
    });

    describe.skipIf(dialect === "postgresql" && !POSTGRES)("once migrated", () => {
      let store;

      beforeAll(async () => {
        const location = LOCATIONS[dialect](scratchFolder());
        await PLAY_BACK[dialect](location, recording);
        store = new Store(location);
        atEndOfFile(() => store.close());
      });

      test.each(recording.readings)("gives back its %s", async (subject, reading) => {
        expect(await readBack(subject, store, recording.keys)).toMatchObject(reading);
      });

      test("keeps its view and its triggers", async () => {
        const { database } = store;
        const speeds = await database.$queryRaw`SELECT value FROM parameter_values WHERE xml_id = 'IPP_MaxSpeed'`;
        expect(speeds).toHaveLength(2);
        await expect(database.auditEntry.deleteMany()).rejects.toThrow();
        await expect(database.writtenOrder.updateMany({ data: { train: "1" } })).rejects.toThrow();
      });

      test("can be worked on, and every release matches its hash", async () => {
        const { id } = (await listOpenDrafts(store)).find(({ status }) => status === "submitted");
        const approver = { email: "approver@example.org", role: "approver", datasets: [], state: "NL" };
        expect(await publishDraft(store, approver, id, {})).toMatchObject({ publishedEdition: 3 });
        expect((await listWatches(new Register(store), COMPANY)).watches).toMatchObject([{ edition: 3 }]);
        expect(await verifyRegister(store)).toEqual({ releases: 3, faults: [] });
      });
    });
  },
);
