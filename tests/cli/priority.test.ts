import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { getPriority } from "node:os";
import { expect, test } from "vitest";

const SCRIPT = `
  import { readdirSync } from "node:fs";
  import { getPriority, setPriority } from "node:os";
  import { giveWay } from "${new URL("../../lib/cli/priority.ts", import.meta.url)}";
  setPriority(Number(process.argv[1]));
  giveWay();
  console.log(JSON.stringify(readdirSync("/proc/self/task").map((thread) => getPriority(Number(thread)))));`;

const prioritiesFrom = (start) =>
  JSON.parse(
    spawnSync(process.execPath, ["--import", "tsx", "--input-type=module", "-e", SCRIPT, String(start)]).stdout,
  );

const mayChoose = existsSync("/proc/self/task") && (getPriority() === 0 || process.getuid() === 0);

test.runIf(mayChoose)("background work gives way, its helper threads most, unless it has its own priority", () => {
  const [main, ...helpers] = prioritiesFrom(0);
  expect(main).toBeGreaterThan(0);
  expect(Math.min(...helpers)).toBeGreaterThan(main);
  expect(prioritiesFrom(1)[0]).toBe(1);
});
