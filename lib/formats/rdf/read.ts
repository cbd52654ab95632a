import { setImmediate } from "node:timers/promises";
import type { MacroElement } from "../../network/elements";
import { isKnownState } from "../../network/states";
import { severityOf, type Finding } from "../../validation/findings";
import { ReadingStopped, type Delivered, type Part } from "../delivery";
import { exceeded, type Limits } from "../limits";
import type { Source } from "../source";
import { totalSize } from "../zip";
import { stateOf } from "./countries";
import { Graph, type Node } from "./graph";
import { parseInto } from "./parse";
import { ElementReader, pointIdsOf } from "./read-elements";
import { subsetsOf, ValueReader } from "./read-values";
import { isA } from "./signs";
import { Ties } from "./ties";
import { unreadIn } from "./unread";

const BATCH_ELEMENTS = 100;
/** The share of the time that parsing takes. */
const PARSING = 0.6;

const endsOf = (section: Node): Node[] => [...section.peek("era:opStart"), ...section.peek("era:opEnd")];

/** By `era:inCountry`, or else by the first letters of a point's id. */
function statesOf(element: Node): string[] {
  const stated = [element, ...subsetsOf(element)].flatMap((holder) => holder.get("era:inCountry"));
  const states = stated.flatMap(({ text }) => stateOf(text) ?? []);
  if (states.length > 0) return states;
  return pointIdsOf(element)
    .map(({ text }) => text.trim().slice(0, 2).toUpperCase())
    .filter(isKnownState);
}

/** A section is in one state. A point is in each whose sections end at it, and so a border point may be in two. */
function shareOut(points: readonly Node[], sections: readonly Node[]): Map<Node, ReadonlySet<string>> {
  const [fallback] = [...sections, ...points].flatMap(statesOf);
  const owners = new Map<Node, Set<string>>();
  for (const section of sections) {
    const [atStart = [], atEnd = []] = endsOf(section).map(statesOf);
    const state =
      statesOf(section)[0] ?? atStart.find((one) => atEnd.includes(one)) ?? atStart[0] ?? atEnd[0] ?? fallback;
    if (state)
      for (const node of [section, ...endsOf(section)]) owners.set(node, (owners.get(node) ?? new Set()).add(state));
  }
  const byId = new Map([...owners].flatMap(([node, states]) => pointIdsOf(node).map(({ text }) => [text, states])));
  for (const point of points.filter((one) => !owners.has(one))) {
    const state = statesOf(point)[0] ?? fallback;
    if (state) owners.set(point, byId.get(pointIdsOf(point)[0]?.text ?? "") ?? new Set([state]));
  }
  return owners;
}

/** Reads Turtle or N-Triples in ERA's ontology. Several files make one graph. */
export async function* readTurtle(
  name: string,
  sources: readonly Source[],
  limits: Limits,
  onProgress: (fraction: number) => void,
): AsyncIterable<readonly Delivered[]> {
  const graph = new Graph();
  const total = totalSize(sources);
  let bytesRead = 0;
  for (const source of sources)
    await parseInto(graph, source, limits, (bytes) => onProgress((PARSING * (bytesRead += bytes)) / total));

  const subjects = graph.subjects();
  const points = subjects.filter((subject) => isA("point", subject));
  const sections = subjects.filter((subject) => isA("section", subject));
  const count = points.length + sections.length;
  if (count === 0) throw new ReadingStopped(name, { rule: "foreign-rdf" });
  if (count > limits.elements) throw new ReadingStopped(name, exceeded("elements", limits));

  const owners = shareOut(points, sections);
  const versioned = subjects.find((subject) => subject.peek("era:subsetName").length > 0);
  const version = versioned?.peek("owl:versionInfo")[0]?.text ?? "";
  const states = [...new Set([...owners.values()].flatMap((own) => [...own]))].sort();
  const parts = states.map((state): Part => ({ source: name, state, version }));
  const [first] = parts;
  if (!first) throw new ReadingStopped(name, { rule: "missing-country" });

  const values = new ValueReader();
  const ties = new Ties(subjects);
  let batch: Delivered[] = parts.map((part) => ({ type: "part", part }));
  for (const [index, node] of [...points, ...sections].entries()) {
    const reader = new ElementReader(values, ties);
    const element = index < points.length ? reader.point(node) : reader.section(node);
    for (const part of parts.filter(({ state }) => owners.get(node)?.has(state)))
      batch = batch.concat(delivered(part, element, reader.findings));
    if (index % BATCH_ELEMENTS !== 0) continue;
    yield batch;
    batch = [];
    onProgress(PARSING + ((1 - PARSING) * index) / count);
    await setImmediate();
  }
  batch = batch.concat(unreadIn(subjects).map((finding): Delivered => ({ type: "finding", part: first, finding })));
  if (batch.length > 0) yield batch;
}

/** A faulty point or section gives its errors, and is left out. */
function delivered(part: Part, element: MacroElement, findings: readonly Finding[]): Delivered[] {
  const path = element.kind === "point" ? [element.id] : [element.line, element.start, element.end];
  const place = { kind: element.kind, path };
  const told = findings.map((finding): Delivered => ({
    type: "finding",
    part,
    finding: { ...finding, element: place },
  }));
  return findings.some(({ rule }) => severityOf(rule) === "error")
    ? told
    : [...told, { type: "element", part, element }];
}
