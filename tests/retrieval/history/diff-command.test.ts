import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { SAMPLE } from "@/tests/formats/sample";
import { rinf } from "@/tests/support/portal";
import { describeWithReferenceData, readAnswers, referencePath } from "@/tests/support/reference-data";
import { scratchFolder } from "@/tests/support/register";
import { THOROUGH } from "@/tests/support/thorough";

const folder = scratchFolder();

function saved(name, text) {
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

const old = saved("old.xml", SAMPLE);

it("says what differs, and that spelling does not", () => {
  const respelt = SAMPLE.replace('Value="012.340"', 'Value="12.34"');
  expect(rinf(folder, "diff", old, saved("same.xml", respelt))).toMatchObject({
    status: 0,
    stdout: "Nothing differs.\n",
  });
  const slower = saved("slower.xml", respelt.replace('IsApplicable="Y" Value="120"', 'IsApplicable="Y" Value="60"'));
  expect(rinf(folder, "diff", old, slower).stdout).toMatch(/Track 1: .*: 120 km\/h.* → 60 km\/h.* \[Lower speed\]/);
});

it("names a file that it cannot read, or that has errors", () => {
  const missing = rinf(folder, "diff", old, path.join(folder, "missing.xml"));
  expect(missing).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("missing.xml") });
  const faulty = rinf(folder, "diff", old, saved("faulty.xml", SAMPLE.replace("012.340", "long")));
  expect(faulty).toMatchObject({ status: 1, stderr: expect.stringMatching(/faulty\.xml has 1 error/) });
});

describeWithReferenceData("rinf diff on two Dutch releases", () => {
  it.runIf(THOROUGH)("gives the counts of a separate reader", () => {
    const [{ old: from, new: to, points, sections, tracksWithChangedSpeed }] = readAnswers().changes;
    const files = [from, to].map((name) => referencePath("data", "rinf-history", name));
    const answer = JSON.parse(rinf(folder, "diff", ...files, "--json").stdout);
    expect(answer).toMatchObject({ points, sections });
    const speeds = answer.values.filter(({ parameter }) => parameter === "IPP_MaxSpeed");
    expect(new Set(speeds.map(({ element }) => element)).size).toBe(tracksWithChangedSpeed);
    expect(speeds).toHaveLength(tracksWithChangedSpeed);
  });
});
