/** `npm run bench`: each figure as a ratio to a peer in the same run. It needs a build, xmllint and the reference data. */
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import path from "node:path";
import { Register } from "@/lib/snapshot/register";
import { Store } from "@/lib/store/store";
import { COMMAND, environmentFor, startPortal } from "../support/portal";
import { referencePath } from "../support/reference-folder";
import { measureFirstView } from "./first-view";
import { measureImport } from "./import";
import { timeProcess } from "./measure";
import { measurePathSearch, measureRequests } from "./routes";
import { measureIndicators } from "./indicators";
import { measureReach } from "./reach";
import { measureSearch } from "./search";
import { measureSparql } from "./sparql";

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

const folder = mkdtempSync(path.join(tmpdir(), "rinf-bench-"));
try {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  console.log("| Measure | RINF Portal | Peer | Ratio | At most |\n| --- | --- | --- | --- | --- |");
  report(await measureImport(folder));

  timeProcess(
    process.execPath,
    [COMMAND, "import", ...readdirSync(national).map((name) => path.join(national, name))],
    environmentFor(folder),
  );
  const snapshot = await new Register(new Store(path.join(folder, "register.db"))).snapshot({ date: "2024-01-25" });
  report(await measurePathSearch(snapshot));

  const portal = await startPortal(folder);
  try {
    report(await measureRequests(snapshot, portal.url));
    report(await measureReach(snapshot, portal.url));
    report(await measureSearch(snapshot, portal.url));
    report(await measureIndicators(snapshot, portal.url));
    report(await measureFirstView(snapshot, portal.url));
  } finally {
    await portal.stop();
  }
  report(await measureSparql(snapshot));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
