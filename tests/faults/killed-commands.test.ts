import { beforeAll, expect, test } from "vitest";
import { migrateFile } from "@/lib/store/sqlite/migrate";
import { killRepeatedly } from "./moments";
import { atFirstSchema } from "./older-register";
import { command, start } from "./processes";
import * as registers from "./registers";

const { backupOf, everythingIn, expectWhole, fileIn, importInto, placeWith, publishedIn, rowsOf } = registers;

let first, file, grown;

beforeAll(async () => {
  first = await backupOf(await registers.firstRegister());
  file = await registers.generatedFile(1, "DE");
  grown = placeWith(first);
  await importInto(grown, file);
});

/** After each kill the register is the old or the new one, and the same command then makes it the new one. */
function killCommand(target, words, { from, stateOf, expected, hasBegun = () => false }) {
  const old = stateOf(placeWith(from));
  expect(old).not.toEqual(expected);
  function begin() {
    const place = placeWith(from);
    const run = start(place, ...words);
    return { place, run, ended: run.ended };
  }
  return killRepeatedly(target, begin, async ({ place, run }, inTransaction) => {
    const [left, begun] = [stateOf(place), inTransaction || hasBegun(place)];
    expect(left).toBeOneOf(run.stdout === "" ? [old, expected] : [expected]);
    // Verifying migrates, which would leave the next command nothing to do.
    if (target !== "migration") await expectWhole(place);
    expect(await command(place, ...words)).toMatchObject({ status: 0, stderr: "" });
    expect(stateOf(place)).toEqual(expected);
    if (JSON.stringify(left) === JSON.stringify(expected)) return "after";
    return begun ? "during" : "before";
  });
}

const LIMIT = { timeout: 1_800_000 };

test("a killed import has published all or nothing, and its lease holds up nobody", LIMIT, () =>
  killCommand("import", ["import", file], {
    from: first,
    stateOf: publishedIn,
    expected: publishedIn(grown),
    hasBegun: (place) => rowsOf(place, `SELECT id FROM "ImportJob" WHERE status = 'running'`).length > 0,
  }),
);

test("a killed migration has gone all the way or not at all", LIMIT, () => {
  const from = atFirstSchema(first);
  const migrated = placeWith(from);
  migrateFile(fileIn(migrated));
  return killCommand("migration", ["verify"], { from, stateOf: everythingIn, expected: everythingIn(migrated) });
});

test("a killed restore has replaced every row or none", LIMIT, async () =>
  killCommand("restore", ["restore", await backupOf(grown), "--replace"], {
    from: first,
    stateOf: everythingIn,
    expected: everythingIn(grown),
  }),
);
