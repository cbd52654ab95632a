import { spawnSync } from "node:child_process";
import { afterAll } from "vitest";
import { ENGLISH } from "@/lib/language/language";
import { readTranslations, speakLanguages } from "@/lib/language/translations";
import { reportPdf } from "@/lib/undertakings/reports/report-pdf";

/** Gives a function that does some work in the language with that code. */
export function speaking(offered = readTranslations()) {
  const { within } = speakLanguages(offered, {});
  afterAll(() => void speakLanguages([ENGLISH], {}));
  const named = (code) => offered.find((one) => one.code === code);
  return (code, work) => within(named(code), work);
}

export const hasPoppler = spawnSync("pdftotext", ["-v"]).status === 0;

export async function pdfText(report) {
  const pieces = [];
  for await (const piece of await reportPdf(report)) pieces.push(piece);
  const { stdout } = spawnSync("pdftotext", ["-", "-"], { input: Buffer.concat(pieces), encoding: "utf8" });
  return stdout.replace(/\s+/g, " ");
}
