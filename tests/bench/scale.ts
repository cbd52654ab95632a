/** The invented network at 130,000 points against the same generator at a tenth. It needs 3 GB of disk. */
import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { COMMAND } from "../support/portal";
import { askAboutEditions, memoryOfServer } from "./editions";
import { median, peakMegabytesOf, requestTimer, timeImport, timeProcess } from "./measure";
import { SEARCHES } from "./search";
import { timeStart } from "./start-up";

const [SMALL, LARGE] = [13_000, 130_000];
const ROUNDS = 15;
/** Each of the twelve states makes one edition. */
const EDITIONS = [12, 11, 12, 10, 12, 9];
const TOWNS = ["Amsterdam", "Berlin", "Wien", "Bruxelles", "Praha", "Hamburg"];

async function idsOf(url, names) {
  const idOf = async (name) => (await (await fetch(`${url}/api/v1/points?q=${name}`)).json()).items[0].id;
  return Promise.all(names.map(idOf));
}

async function timeReads(url) {
  const ask = requestTimer(url);
  const towns = await idsOf(url, TOWNS);
  const pairs = towns.flatMap((from, index) => towns.slice(index + 1).map((to) => ({ from, to })));
  const medianOf = async (request) => {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) times.push(await ask(...request(round)));
    return median(times);
  };
  return {
    route: await medianOf((round) => ["routes", { ...pairs[round], train: EXAMPLE_TRAINS.freight }]),
    search: await medianOf((round) => ["search", SEARCHES["stations by platform and line"](round)]),
    "map, first asked": (await ask("map/geometry")) + (await ask("map/themes/energy")),
    "Europe's indicators, first asked": await ask("indicators"),
  };
}

async function measureAt(points, scratch) {
  const [files, data] = ["files", "data"].map((name) => path.join(scratch, `${name}-${points}`));
  timeProcess(process.execPath, [COMMAND, "generate", "--points", String(points), "--out", files]);
  const imported = timeImport(data, ...readdirSync(files).map((name) => path.join(files, name)));
  rmSync(files, { recursive: true });

  const { portal, milliseconds } = await timeStart(data, { from: "NLDEMO001", to: "NLDEMO012" });
  try {
    const started = peakMegabytesOf(portal.pid);
    const grown = {
      ms: { import: imported.milliseconds, "start to the first route": milliseconds, ...(await timeReads(portal.url)) },
      MB: {
        "memory of the import": imported.megabytes,
        "memory at the first route": started,
        "memory after all reads": peakMegabytesOf(portal.pid),
      },
    };
    await askAboutEditions(portal.url, EDITIONS, 12);
    return { grown, server: memoryOfServer("130,000 points: the server, after 12 editions and dates", portal) };
  } finally {
    await portal.stop();
  }
}

export async function measureScale(scratch) {
  const [small, large] = [await measureAt(SMALL, scratch), await measureAt(LARGE, scratch)];
  const grown = Object.entries(large.grown).flatMap(([unit, figures]) =>
    Object.entries(figures).map(([name, own]) => ({
      name: `130,000 points: ${name}`,
      own,
      peer: small.grown[unit][name],
      peerName: "13,000 points",
      unit,
      most: 12,
    })),
  );
  return [...grown, large.server];
}
