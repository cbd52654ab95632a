/** Searches and indicators against the same questions in SPARQL, on Oxigraph over our own export. */
import assert from "node:assert/strict";
import oxigraph from "oxigraph";
import { countryOf } from "@/lib/formats/rdf/countries";
import { writeDataset } from "@/lib/formats/write-file";
import { elementsOf } from "@/lib/network/content";
import { parseSectionId } from "@/lib/network/sections";
import { INDICATORS } from "@/lib/retrieval/indicators/catalogue";
import { digestOf } from "@/lib/retrieval/indicators/counted";
import { figureOf } from "@/lib/retrieval/indicators/figures";
import { overviewOf } from "@/lib/retrieval/indicators/overview";
import { Matching } from "@/lib/retrieval/search/matching";
import { levelOf } from "@/lib/retrieval/search/rows";
import { median, millisecondsOf } from "./measure";
import { indicatorQueries, PREFIXES, removalsOn, SEARCHES } from "./sparql-questions";

/** The state with the most tracks. */
const STATE = "CZ";
const WARMING_ROUNDS = 100;
const SEARCH_ROUNDS = 25;
const INDICATOR_ROUNDS = 5;
const PEER = { peerName: "SPARQL on Oxigraph", unit: "ms", most: 1 / 20 };

async function loadExports({ releases }) {
  const graph = new oxigraph.Store();
  for (const index of releases) {
    const pieces = [];
    for await (const piece of writeDataset("ttl", index.release, () => elementsOf(index))) pieces.push(piece);
    graph.load(pieces.join(""), { format: "text/turtle", no_transaction: true, lenient: true });
  }
  return graph;
}

/** One text costs Oxigraph far less than an object for each row. */
function ask(graph, query) {
  const text = graph.query(`${PREFIXES} ${query}`, { results_format: "text/tab-separated-values" });
  return text.trimEnd().split("\n").slice(1);
}

async function timed(work) {
  let answer;
  const milliseconds = await millisecondsOf(async () => (answer = await work()));
  return { answer, milliseconds };
}

/** Both sides name an element by its point or section and its own id. A border point is one, in whichever dataset. */
function nameOfRow({ top, element }) {
  const section = parseSectionId(top.id);
  const above = section ? [section.dataset, section.line, section.start, section.end] : [top.id];
  return [...above, ...(["point", "section"].includes(element.kind) ? [] : [element.id])].join(" ");
}

function nameOfIri(iri) {
  const [dataset, kind, ...names] = iri.slice("<urn:rinf:".length, -1).split(":").map(decodeURIComponent);
  const above = kind === "section" ? [dataset, ...names.slice(0, 3)] : names.slice(0, 1);
  const member = names.findIndex((name) => name === "track" || name === "siding");
  return [...above, ...(member < 0 ? [] : [names[member + 1]])].join(" ");
}

/** Both list every hit. The first rounds warm both up, and no figure is asked twice. */
async function measureSearch(snapshot, graph, { name, least, search, sparql }) {
  const figures = [
    ...Array.from({ length: WARMING_ROUNDS }, (_, round) => least - (round + 1) / 16),
    ...Array.from({ length: SEARCH_ROUNDS }, (_, round) => least + round),
  ];
  const rounds = [];
  for (const figure of figures) {
    const own = await timed(async () => {
      const { found, search: asked } = await Matching.of(snapshot, search(figure));
      const { rows } = levelOf(snapshot, asked.element);
      return found.rows().map((row) => rows[row]);
    });
    const peer = await timed(() => ask(graph, sparql(figure)));
    assert.ok(own.answer.length > 0, `${name} finds nothing`);
    assert.deepEqual(new Set(own.answer.map(nameOfRow)), new Set(peer.answer.map(nameOfIri)), `${name}, ${figure}`);
    rounds.push({ own, peer });
  }
  return resultOf(`Search, ${name}`, rounds.slice(WARMING_ROUNDS));
}

/** The portal sums a dataset's digest, an index that serves every scope. The second result also builds it anew. */
async function measureIndicators(snapshot, graph) {
  const { network, date } = snapshot;
  const rounds = [];
  for (let round = 0; round <= INDICATOR_ROUNDS; round++) {
    const own = await timed(() => overviewOf(snapshot, { state: STATE }).indicators);
    const unindexed = await timed(() => {
      // A copy of a dataset has no digest yet.
      const datasets = network.datasets.filter(({ release }) => release.state === STATE);
      const digest = datasets.flatMap((dataset) => digestOf({ ...dataset }, date));
      return INDICATORS.map((indicator) => figureOf(indicator, digest, { state: STATE }));
    });
    const peer = await timed(() =>
      indicatorQueries(countryOf(STATE)).map(([id, query]) => [
        id,
        Number.parseFloat(ask(graph, query)[0].replace('"', "")),
      ]),
    );
    const ours = peer.answer.map(([id]) => [id, own.answer.find((figure) => figure.id === id).yes]);
    assert.deepEqual(Object.fromEntries(ours), Object.fromEntries(peer.answer));
    assert.deepEqual(unindexed.answer, own.answer);
    if (round > 0) rounds.push({ own, unindexed, peer });
  }
  const building = rounds.map(({ unindexed, peer }) => ({ own: unindexed, peer }));
  return [
    resultOf(`Indicators of ${STATE}`, rounds),
    { ...resultOf(`Indicators of ${STATE}, building their index first`, building), most: 1 },
  ];
}

const resultOf = (name, rounds) => ({
  name,
  own: median(rounds.map(({ own }) => own.milliseconds)),
  peer: median(rounds.map(({ peer }) => peer.milliseconds)),
  ...PEER,
});

/** Loading is not timed, on either side. It throws if any two answers differ. */
export async function measureSparql(snapshot) {
  const graph = await loadExports(snapshot);
  for (const removal of removalsOn(snapshot.date)) graph.update(`${PREFIXES} ${removal}`);
  const results = [];
  for (const search of SEARCHES) results.push(await measureSearch(snapshot, graph, search));
  results.push(...(await measureIndicators(snapshot, graph)));
  const held = `${snapshot.releases.length} datasets, ${graph.size.toLocaleString("en-GB")} triples`;
  return results.map((result) => ({ ...result, peerName: `${result.peerName}, ${held}` }));
}
