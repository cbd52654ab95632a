import { readdirSync } from "node:fs";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { startPortal } from "../support/portal";
import { referencePath } from "../support/reference-folder";
import { peakMegabytesOf, requestTimer, timeImport } from "./measure";
import { SEARCHES } from "./search";

const YEARS = [2017, 2018, 2019, 2020, 2021, 2022, 2023, 2024, 2025, 2030];

/** A route, a reach, a search, the map and the indicators, on each of many pairs of an edition and a date. */
export async function askAboutEditions(url, editions, turns) {
  const ask = requestTimer(url);
  for (let turn = 0; turn < turns; turn++) {
    const asOf = {
      date: `${YEARS.at(-1 - (turn % YEARS.length))}-${turn < turns / 2 ? "03" : "09"}-15`,
      edition: editions[turn % editions.length],
    };
    const [query, train] = [new URLSearchParams(asOf), { ...EXAMPLE_TRAINS.freight, maxSpeed: 60 + turn }];
    const { items } = await (await fetch(`${url}/api/v1/points?q=a&${query}`)).json();
    await ask("routes", { from: items[0].id, to: items[1].id, train, ...asOf });
    await ask("reach", { train, ...asOf });
    await ask("search", { ...SEARCHES["stations by platform and line"](turn), ...asOf });
    for (const route of ["map/geometry", "map/themes/energy", "indicators"]) await ask(`${route}?${query}`);
  }
}

export const memoryOfServer = (name, { pid }) => ({
  name,
  own: peakMegabytesOf(pid),
  peer: 1500,
  peerName: "the budget",
  unit: "MB",
  most: 1,
});

/** The national files, with the ten Dutch releases on top. */
export async function measureEditions(snapshot, dataFolder) {
  const history = readdirSync(referencePath("data", "rinf-history")).sort();
  for (const [index, name] of history.entries())
    timeImport(dataFolder, referencePath("data", "rinf-history", name), "--published", `${2014 + index}-01-01`);
  const editions = Array.from({ length: 13 }, (_, back) => snapshot.edition + history.length - back);

  const portal = await startPortal(dataFolder);
  try {
    await askAboutEditions(portal.url, editions, 60);
    return [memoryOfServer("The server, after 60 editions and dates", portal)];
  } finally {
    await portal.stop();
  }
}
