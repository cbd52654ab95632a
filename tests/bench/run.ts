/**
 * `npm run bench [-- NAME…]`: each figure as a ratio to a peer in the same run.
 * It needs Linux, a build, xmllint and the reference data.
 */
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import path from "node:path";
import { Register } from "@/lib/snapshot/register";
import { Store } from "@/lib/store/store";
import { copyNationalRegister } from "../support/national-import";
import { startPortal } from "../support/portal";
import { referencePath } from "../support/reference-folder";
import { measureEditions } from "./editions";
import { measureFirstView } from "./first-view";
import { measureImport } from "./import";
import { measureIndicators } from "./indicators";
import { measureLoad } from "./load";
import { measurePanning } from "./panning";
import { measureReach } from "./reach";
import { measurePathSearch, measureRequests } from "./routes";
import { measureScale } from "./scale";
import { measureSearch } from "./search";
import { measureSparql } from "./sparql";
import { measureStartUp } from "./start-up";

const national = referencePath("data", "rinf");
if (!existsSync(national)) {
  console.error(`The benchmarks need the national files in ${national}. Set RINF_REFERENCE to the folder above data/.`);
  process.exit(2);
}

const figure = (number, unit) => `${Number(number.toPrecision(3))} ${unit}`;

function report(results) {
  for (const { name, own, peer, peerName, unit, most } of results) {
    const ratio = own / peer;
    if (ratio > most) process.exitCode = 1;
    console.log(
      `| ${name} | ${figure(own, unit)} | ${peerName}: ${figure(peer, unit)} | ${Number(ratio.toPrecision(3))} | ${most}${ratio > most ? ", missed" : ""} |`,
    );
  }
}

/** Gives the measure a register of all national files, and their snapshot. */
const onNational = (measure) => async (scratch) => {
  const folder = path.join(scratch, "data");
  copyNationalRegister(folder);
  const store = new Store(path.join(folder, "register.db"));
  return measure(await new Register(store).snapshot({ date: "2024-01-25" }), folder, scratch).finally(() =>
    store.close(),
  );
};

/** The measures share one running portal. */
const onPortal = (...measures) =>
  onNational(async (snapshot, folder) => {
    const [portal, results] = [await startPortal(folder), []];
    try {
      for (const measure of measures) results.push(...(await measure(snapshot, portal.url, folder)));
      return results;
    } finally {
      await portal.stop();
    }
  });

const BENCHMARKS = {
  import: measureImport,
  "start-up": onNational(measureStartUp),
  paths: onNational(measurePathSearch),
  requests: onPortal(measureRequests, measureReach, measureSearch, measureIndicators),
  map: onPortal(measureFirstView, measurePanning),
  load: onPortal(measureLoad),
  editions: onNational(measureEditions),
  sparql: onNational(measureSparql),
  scale: measureScale,
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
if (!asked.every((name) => Object.hasOwn(BENCHMARKS, name))) {
  console.error(`The benchmarks are: ${Object.keys(BENCHMARKS).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log("| Measure | RINF Portal | Peer | Ratio | At most |\n| --- | --- | --- | --- | --- |");
for (const name of asked) {
  const scratch = mkdtempSync(path.join(tmpdir(), "rinf-bench-"));
  try {
    report(await BENCHMARKS[name](scratch));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
