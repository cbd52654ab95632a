import { statSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { readFile } from "@/lib/formats/read-file";
import { importDelivery } from "@/lib/releases/import-delivery";
import { stagingIn } from "@/lib/releases/staging";
import { releaseChanges } from "@/lib/retrieval/history/release-changes";
import { filteredRows } from "@/lib/retrieval/history/change-rows";
import { describeWithReferenceData, readAnswers, referencePath } from "@/tests/support/reference-data";
import { newRegister } from "@/tests/support/register";
import { THOROUGH } from "@/tests/support/thorough";

const RELEASES = THOROUGH ? 10 : 2;

describeWithReferenceData("the Dutch releases", () => {
  let register;
  const editions = new Map();

  beforeAll(async () => {
    register = newRegister();
    for (let number = 0; number < RELEASES; number++) {
      const name = `NL_${number}.zip`;
      const delivery = readFile(referencePath("data", "rinf-history", name));
      await importDelivery(stagingIn(register.store), name, delivery, { dataset: "NL-0084" });
      editions.set(name, await register.newestEdition());
    }
  });

  it("differ as a separate reader found", async () => {
    const { changes } = readAnswers();
    expect(changes).toHaveLength(9);
    for (const { old, new: current, points, sections, tracksWithChangedSpeed } of changes.slice(0, RELEASES - 1)) {
      const pair = { dataset: "NL-0084", from: editions.get(old), to: editions.get(current) };
      const { comparison } = await releaseChanges(register, pair);
      expect(comparison.points, current).toMatchObject(points);
      expect(comparison.sections, current).toMatchObject(sections);
      expect(filteredRows(comparison, { show: "all", parameter: "IPP_MaxSpeed" })).toHaveLength(tracksWithChangedSpeed);
    }
  });

  it.runIf(THOROUGH)("take under 18 MB in the store, all ten", async () => {
    await register.store.database.$queryRaw`PRAGMA wal_checkpoint(TRUNCATE)`;
    expect(statSync(register.store.location).size).toBeLessThan(18_000_000);
  });
});
