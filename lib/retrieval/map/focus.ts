import type { Position } from "../../network/elements";
import type { SectionInForce } from "../../network/in-force";
import type { Bounds, Network } from "../../snapshot/network";
import { placeOf, type Place } from "../places";
import { boundsOfPoints } from "./overview";

export type Subject =
  | { readonly kind: "point"; readonly place: Place }
  | { readonly kind: "section"; readonly id: string; readonly start: string; readonly end: string }
  | { readonly kind: "line"; readonly dataset: string; readonly line: string }
  | { readonly kind: "state"; readonly state: string }
  | { readonly kind: "missing"; readonly field: "point" | "section" | "line" | "state"; readonly value: string };

/** What an address asks the map to show. */
export interface Focus {
  readonly subject: Subject;
  readonly bounds: Bounds | null;
  readonly highlighted: readonly (readonly Position[])[];
}

const missing = (field: Extract<Subject, { kind: "missing" }>["field"], value: string): Focus => ({
  subject: { kind: "missing", field, value },
  bounds: null,
  highlighted: [],
});

function onSections(network: Network, subject: Subject, sections: readonly SectionInForce[]): Focus {
  const ends = sections.map((section) => network.endsOf(section));
  const highlighted = ends.map((pair) => pair.map(({ position }) => position));
  return { subject, bounds: boundsOfPoints(ends.flat()), highlighted };
}

function onPoint(network: Network, id: string): Focus {
  const point = network.point(id.trim());
  if (!point) return missing("point", id);
  return { subject: { kind: "point", place: placeOf(point) }, bounds: boundsOfPoints([point]), highlighted: [] };
}

function onSection(network: Network, id: string): Focus {
  const section = network.section(id);
  if (!section) return missing("section", id);
  const [start, end] = network.endsOf(section);
  return onSections(network, { kind: "section", id, start: start.name, end: end.name }, [section]);
}

function onLine(network: Network, dataset: string, line: string): Focus {
  const all = network.datasets.find(({ release }) => release.dataset === dataset)?.sections ?? [];
  const sections = all.filter(({ stated }) => stated.line === line);
  if (sections.length === 0) return missing("line", `${dataset} ${line}`.trim());
  return onSections(network, { kind: "line", dataset, line }, sections);
}

function onState(network: Network, state: string): Focus {
  const bounds = boundsOfPoints(
    network.points.filter(({ descriptions }) => descriptions.some(({ dataset }) => dataset.release.state === state)),
  );
  return bounds ? { subject: { kind: "state", state }, bounds, highlighted: [] } : missing("state", state);
}

export function focusOf(network: Network, query: URLSearchParams): Focus | null {
  const [point, section, dataset, state] = ["point", "section", "dataset", "state"].map((name) => query.get(name));
  if (point) return onPoint(network, point);
  if (section) return onSection(network, section);
  if (dataset) return onLine(network, dataset, query.get("line")?.trim() ?? "");
  return state ? onState(network, state.toUpperCase()) : null;
}
