import { spawn } from "node:child_process";
import { once } from "node:events";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { COMMAND, environmentFor } from "../support/portal";
import { referencePath } from "../support/reference-folder";
import { requestTimer } from "./measure";
import { pairsOn } from "./routes";
import { SEARCHES } from "./search";

const CLIENTS = 50;
const WARMING_MS = 10_000;
const DURATION_MS = 60_000;

/** Each takes a number that no other request has had, and gives a route and perhaps a body. */
function readsOn({ network, date }) {
  const pairs = pairsOn(network, 2000).map((pair) => pair.map((node) => network.pointAt(node).id));
  const pick = (list, turn) => list[(turn * 7919) % list.length];
  const states = network.datasets.map(({ release }) => release.state);
  return {
    route(turn) {
      const [from, to] = pick(pairs, turn);
      return ["routes", { from, to, date, train: EXAMPLE_TRAINS.freight }];
    },
    search: (turn) => ["search", { ...pick(Object.values(SEARCHES), turn)(turn % 101), date }],
    name: (turn) => [`points?q=${encodeURIComponent(pick(network.points, turn).name.slice(0, 5))}&date=${date}`],
    point: (turn) => [`points/${encodeURIComponent(pick(network.points, turn).id)}?date=${date}`],
    section: (turn) => [`sections/${pick(network.sections, turn).id}?date=${date}`],
    indicators: (turn) => [`indicators?state=${pick(states, turn)}&date=${date}`],
    map: () => [`map/themes/energy?date=${date}`],
  };
}

/** Every client asks again as soon as it has its answer. Gives the 95th percentile. */
async function underLoad(url, reads, milliseconds) {
  const [ask, end, times] = [requestTimer(url), performance.now() + milliseconds, []];
  let turn = 0;
  const client = async () => {
    while (performance.now() < end) times.push(await ask(...reads[++turn % reads.length](turn)));
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return { slow: times.sort((a, b) => a - b)[Math.floor(times.length * 0.95)], count: times.length };
}

/** One publication after the other, each effective on the given day. */
async function keepImporting(dataFolder, date, signal) {
  const file = referencePath("data", "rinf", "CZ.zip");
  for (let round = 0; !signal.aborted; round++) {
    // Another policy makes another release of the same values.
    const network = round % 2 === 0 ? "TEN CR" : "off-TEN";
    const words = [COMMAND, "import", file, "--network", network, "--published", date];
    const [status] = await once(
      spawn(process.execPath, words, { env: environmentFor(dataFolder), stdio: "ignore" }),
      "exit",
    );
    if (status !== 0) throw new Error(`An import under load ended with status ${status}.`);
  }
}

/** It throws at the first request that fails. */
export async function measureLoad(snapshot, url, dataFolder) {
  const reads = Object.values(readsOn(snapshot));
  await underLoad(url, reads, WARMING_MS);
  const quiet = await underLoad(url, reads, DURATION_MS);
  const duringImports = async (name, effective) => {
    const stop = new AbortController();
    const [busy] = await Promise.all([
      underLoad(url, reads, DURATION_MS).finally(() => stop.abort()),
      keepImporting(dataFolder, effective, stop.signal),
    ]);
    return {
      name: `95th percentile of ${CLIENTS} clients during imports ${name}, ${busy.count} requests`,
      own: busy.slow,
      peer: quiet.slow,
      peerName: `without, ${quiet.count} requests`,
      unit: "ms",
      most: 3,
    };
  };
  return [
    await duringImports("that take effect later", "2099-01-01"),
    // The portal must also load each of these before it answers again.
    await duringImports("that take effect at once", snapshot.date),
  ];
}
