import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { searchRoute } from "@/lib/retrieval/routes/search";
import { connectedPairs, median, millisecondsOf } from "./measure";

const [TRAINS, ROUTES_PER_TRAIN] = [15, 20];

/** One client, asking in turns for the network with a new train, and for routes with a train that the server knows. */
export async function measureReach({ network, date }, url) {
  const pairs = connectedPairs(network, TRAINS * ROUTES_PER_TRAIN, ([from, to]) =>
    searchRoute(network, [{ from, to, train: null }], { prefer: "shortest" }),
  ).map((pair) => pair.map((node) => network.pointAt(node).id));
  const post = (route, question) =>
    millisecondsOf(async () => {
      const response = await fetch(`${url}/api/v1/${route}`, {
        method: "POST",
        body: JSON.stringify({ ...question, date }),
      });
      await response.arrayBuffer();
      if (!response.ok) throw new Error(`${route} answered ${response.status}`);
    });

  const train = EXAMPLE_TRAINS.freight;
  for (const [from, to] of pairs) await post("routes", { from, to, train });
  const [colourings, routes] = [[], []];
  for (let round = 0; round < TRAINS; round++) {
    colourings.push(await post("reach", { train: { ...train, maxSpeed: 80 + round } }));
    for (const [from, to] of pairs.splice(0, ROUTES_PER_TRAIN)) routes.push(await post("routes", { from, to, train }));
  }
  return [
    {
      name: "POST /reach, a train not seen before",
      own: median(colourings),
      peer: median(routes),
      peerName: "POST /routes, warm",
      unit: "ms",
      most: 20,
    },
  ];
}
