/**
 * All tests on the national files share one register. Each `NAME.cases.ts` here exports by default a function that
 * declares its tests. It is given an object that holds `{ answers, register, snapshot }` once the tests run.
 * NATIONAL_REGISTER names a database that has the files already.
 */
import { readdirSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { readFile } from "@/lib/formats/read-file";
import { importDelivery } from "@/lib/releases/import-delivery";
import { stagingIn } from "@/lib/releases/staging";
import { Register } from "@/lib/snapshot/register";
import { Store } from "@/lib/store/store";
import { describeWithReferenceData, readAnswers, referencePath } from "../support/reference-data";
import { newRegister } from "../support/register";

const READY_MADE = process.env.NATIONAL_REGISTER;

describeWithReferenceData("the national files", () => {
  const [national, imported] = [{}, {}];

  beforeAll(async () => {
    const answers = readAnswers();
    const register = READY_MADE ? new Register(new Store(READY_MADE)) : newRegister();
    for (const name of READY_MADE ? [] : readdirSync(referencePath("data", "rinf"))) {
      const file = readFile(referencePath("data", "rinf", name));
      [imported[name]] = await importDelivery(stagingIn(register.store), name, file);
    }
    Object.assign(national, { answers, register, snapshot: await register.snapshot({ date: answers.date }) });
  });

  test.skipIf(READY_MADE)("each becomes its dataset with the right counts, and the empty one none", () => {
    const published = Object.entries(imported).filter(([, { outcome }]) => outcome.status === "published");
    expect(Object.fromEntries(published.map(([name, { dataset, counts }]) => [name, { dataset, counts }]))).toEqual(
      national.answers.files,
    );
    expect(imported["LT.zip"].outcome.status).toBe("empty");
  });

  for (const [file, cases] of Object.entries(import.meta.glob("./*.cases.ts", { eager: true, import: "default" })))
    describe(file.replace(/^\.\/|\.cases\.ts$/g, ""), () => cases(national));
});
