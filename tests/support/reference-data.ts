import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe } from "vitest";
import { REFERENCE_FOLDER, referencePath } from "./reference-folder";

export { referencePath };

/** A suite on the specifications and national files. Where they are absent it skips, and says so. */
export function describeWithReferenceData(name, suite) {
  if (existsSync(path.join(REFERENCE_FOLDER, "answers.json"))) return describe(name, suite);
  console.warn(`Skipped "${name}": no reference data in ${REFERENCE_FOLDER}. Set RINF_REFERENCE to its folder.`);
  return describe.skip(`${name} (no reference data)`, () => {});
}

export const readAnswers = () => JSON.parse(readFileSync(referencePath("answers.json"), "utf8"));

export function readTable(name) {
  const lines = readFileSync(referencePath("spec", name), "utf8").split("\n").filter(Boolean);
  const [header, ...rows] = lines.map((line) => line.split("\t"));
  return rows.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index] ?? ""])));
}
