import createGraph from "ngraph.graph";
import ngraphPath from "ngraph.path";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { searchRoute } from "@/lib/retrieval/routes/search";
import { trainOnNetwork } from "@/lib/retrieval/routes/train-on-network";
import { connectedPairs, median, millisecondsOf, requestTimer } from "./measure";

const PAIRS = 300;

/** A train that few sections stop, so that its searches are as wide as the peer's, and one that most sections stop. */
const TRAINS = { "diesel train": { selfPowered: true, lineCategory: "A" }, "freight train": EXAMPLE_TRAINS.freight };

export const pairsOn = (network, count) =>
  connectedPairs(network, count, ([from, to]) =>
    searchRoute(network, [{ from, to, train: null }], { prefer: "shortest" }),
  );

async function warmTotal(pairs, search) {
  const rounds = [];
  for (let round = 0; round < 4; round++) rounds.push(await millisecondsOf(() => pairs.forEach(search)));
  return median(rounds.slice(1)) / pairs.length;
}

export async function measurePathSearch({ network }) {
  const pairs = pairsOn(network, PAIRS);
  const graph = createGraph({ multigraph: true });
  for (const { stated, lengthMetres } of network.sections)
    graph.addLink(network.nodeOf(stated.start), network.nodeOf(stated.end), lengthMetres);
  const finders = [ngraphPath.aStar, ngraphPath.nba].map((finder) =>
    finder(graph, { distance: (from, to, link) => link.data }),
  );
  const peers = [];
  for (const finder of finders) peers.push(await warmTotal(pairs, ([from, to]) => finder.find(from, to)));

  const results = [];
  for (const [name, train] of Object.entries(TRAINS)) {
    const own = await warmTotal(pairs, ([from, to]) =>
      searchRoute(network, [{ from, to, train: trainOnNetwork(network, train) }], { prefer: "no-failures" }),
    );
    results.push({
      name: `Path search, ${name}`,
      own,
      peer: Math.min(...peers),
      peerName: "ngraph.path, the faster of aStar and nba",
      unit: "ms",
      most: 1,
    });
  }
  return results;
}

/** One client, asking for health and a new pair in turns. */
export async function measureRequests({ network, date }, url) {
  const pairs = pairsOn(network, 2 * PAIRS).map((pair) => pair.map((node) => network.pointAt(node).id));
  const ask = requestTimer(url);
  const [health, routes] = [[], []];
  for (const [from, to] of pairs) {
    health.push(await ask("health"));
    routes.push(await ask("routes", { from, to, date, train: EXAMPLE_TRAINS.freight }));
  }
  return [
    {
      name: "POST /routes, freight train",
      own: median(routes),
      peer: median(health),
      peerName: "GET /health",
      unit: "ms",
      most: 10,
    },
  ];
}
