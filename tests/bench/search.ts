import { median, requestTimer } from "./measure";

const ROUNDS = 100;

/** Each round has other figures, so no search is asked twice. */
export const SEARCHES = {
  "tracks by speed": (round) => ({
    element: "section-track",
    where: [{ parameter: "IPP_MaxSpeed", op: ">=", value: 60 + round }],
  }),
  "stations by platform and line": (round) => ({
    element: "point",
    where: [
      { parameter: "1.2.0.0.0.4", value: "station" },
      { parameter: "IPL_Height", op: "in", value: [550, 760] },
      { parameter: "IPL_Length", op: ">=", value: 100 + 3 * round },
      { parameter: "ECS_VoltFreq", value: "AC 25kV-50Hz" },
    ],
  }),
};

/** One client, asking for health and a new search in turns. Every answer has its counts. */
export async function measureSearch({ date }, url) {
  const ask = requestTimer(url);
  const results = [];
  for (const [name, searchOf] of Object.entries(SEARCHES)) {
    const [health, searches] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      health.push(await ask("health"));
      searches.push(await ask("search", { ...searchOf(round), date }));
    }
    results.push({
      name: `POST /search, ${name}`,
      own: median(searches),
      peer: median(health),
      peerName: "GET /health",
      unit: "ms",
      most: 20,
    });
  }
  return results;
}
