import { median, requestTimer } from "./measure";

const ROUNDS = 10;

/** One client, asking for health and a state's indicators in turns, on a server whose snapshot is loaded. */
export async function measureIndicators({ network, date }, url) {
  const ask = requestTimer(url);
  await ask(`datasets?date=${date}`);

  const states = new Set(network.datasets.map(({ release }) => release.state));
  const [health, first, again] = [[], [], []];
  for (let round = 0; round <= ROUNDS; round++)
    for (const state of states) {
      health.push(await ask("health"));
      (round === 0 ? first : again).push(await ask(`indicators?state=${state}&date=${date}`));
    }
  return Object.entries({ "asked for the first time": first, "asked again": again }).map(([when, times]) => ({
    name: `GET /indicators of one state, ${when}`,
    own: median(times),
    peer: median(health),
    peerName: "GET /health",
    unit: "ms",
    most: 20,
  }));
}
