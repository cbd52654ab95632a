/**
 * All tests on the national files share one register. Each `NAME.cases.ts` here exports by default a function that
 * declares its tests. It is given an object that holds `{ answers, register, snapshot }` once the tests run.
 * NATIONAL_REGISTER names a database that has the files already.
 */
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Register } from "@/lib/snapshot/register";
import { Store } from "@/lib/store/store";
import { copyNationalRegister, importResults } from "../support/national-import";
import { describeWithReferenceData, readAnswers } from "../support/reference-data";
import { scratchFolder } from "../support/register";

const READY_MADE = process.env.NATIONAL_REGISTER;

function nationalRegister() {
  const folder = scratchFolder();
  copyNationalRegister(folder);
  return path.join(folder, "register.db");
}

describeWithReferenceData("the national files", () => {
  const national = {};

  beforeAll(async () => {
    const answers = readAnswers();
    const register = new Register(new Store(READY_MADE ?? nationalRegister()));
    Object.assign(national, { answers, register, snapshot: await register.snapshot({ date: answers.date }) });
  });

  afterAll(async () => {
    await national.register.store.close();
    Object.assign(national, { register: null, snapshot: null });
  });

  test.skipIf(READY_MADE)("each becomes its dataset with the right counts, and the empty one none", () => {
    const imported = importResults();
    const published = Object.entries(imported).filter(([, { status }]) => status === "published");
    expect(Object.fromEntries(published.map(([name, { dataset, counts }]) => [name, { dataset, counts }]))).toEqual(
      national.answers.files,
    );
    expect(imported["LT.zip"].status).toBe("empty");
  });

  for (const [file, cases] of Object.entries(import.meta.glob("./*.cases.ts", { eager: true, import: "default" })))
    describe(file.replace(/^\.\/|\.cases\.ts$/g, ""), () => cases(national));
});
