import { readdirSync } from "node:fs";
import { startPortal } from "../support/portal";
import { referencePath } from "../support/reference-folder";
import { readsOn } from "./load";
import { peakMegabytesOf, requestTimer, timeImport } from "./measure";

const YEARS = [2017, 2018, 2019, 2020, 2021, 2022, 2023, 2024, 2025, 2030];

/** The server's peak memory, after a route, a search, the map and indicators on each of sixty editions and dates. */
export async function measureEditions(snapshot, dataFolder) {
  const history = readdirSync(referencePath("data", "rinf-history")).sort();
  for (const [index, name] of history.entries())
    timeImport(dataFolder, referencePath("data", "rinf-history", name), "--published", `${2014 + index}-01-01`);
  const newest = snapshot.edition + history.length;

  const portal = await startPortal(dataFolder);
  try {
    const [ask, { search }] = [requestTimer(portal.url), readsOn(snapshot)];
    for (let turn = 0; turn < 60; turn++) {
      const asOf = {
        date: `${YEARS[turn % YEARS.length]}-${turn < 30 ? "03" : "09"}-15`,
        edition: newest - (turn % 13),
      };
      const query = new URLSearchParams(asOf);
      const { items } = await (await fetch(`${portal.url}/api/v1/points?q=a&${query}`)).json();
      await ask("routes", { from: items[0].id, to: items[1].id, train: { lineCategory: "D4" }, ...asOf });
      await ask("search", { ...search(turn)[1], ...asOf });
      for (const route of ["map/geometry", "map/themes/energy", "indicators"]) await ask(`${route}?${query}`);
    }
    const own = peakMegabytesOf(portal.pid);
    return [
      { name: "The server, after 60 editions and dates", own, peer: 1500, peerName: "the budget", unit: "MB", most: 1 },
    ];
  } finally {
    await portal.stop();
  }
}
