import { existsSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import yauzl from "yauzl";
import { addToCounts, noCounts } from "@/lib/network/counts";
import { describeWithReferenceData, readAnswers, referencePath } from "@/tests/support/reference-data";
import { readPath, written } from "../reading";
import { canonical, schemaErrors } from "./comparison";
import { THOROUGH } from "@/tests/support/thorough";

async function unzipped(file) {
  const zip = await yauzl.openPromise(file);
  for await (const entry of zip.eachEntry()) return (await buffer(await zip.openReadStreamPromise(entry))).toString();
}

describeWithReferenceData("the national files", () => {
  const answers = readAnswers().files;
  const names = new Set([...Object.keys(answers), "LT.zip", ...Array.from({ length: 10 }, (_, n) => `NL_${n}.zip`)]);

  const isTried = (name) => THOROUGH || !/^(BE|BG|CZ|HR|HU|NL|NL_\d|RO|SI|SK)\./.test(name);

  test.each([...names].filter(isTried))("%s is read whole, and written back valid and without loss", async (name) => {
    const file = ["rinf", "rinf-history"].map((folder) => referencePath("data", folder, name)).find(existsSync);
    const { parts, elements, findings, stopped } = await readPath(file);
    expect({ stopped, findings }).toEqual({ findings: [] });
    expect(parts.map(({ state }) => state)).toEqual([name.slice(0, 2)]);

    const counts = noCounts();
    for (const element of elements) addToCounts(counts, element);
    if (answers[name]) expect(counts).toEqual(answers[name].counts);

    const xml = await written(parts[0], elements);
    const before = canonical(await unzipped(file));
    const after = canonical(xml);
    const first = before.findIndex((element, index) => element !== after[index]);
    expect(after[first]).toBe(before[first]);
    expect(after).toHaveLength(before.length);
    expect(schemaErrors(xml)).toEqual([]);
  });
});
