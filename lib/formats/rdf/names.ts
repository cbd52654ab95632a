import type { SetGroup } from "../../catalogue/declaration";

const ERA = "http://data.europa.eu/949/";

export const PREFIXES = {
  era: ERA,
  gsp: "http://www.opengis.net/ont/geosparql#",
  owl: "http://www.w3.org/2002/07/owl#",
  rdf: "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  rdfs: "http://www.w3.org/2000/01/rdf-schema#",
  skos: "http://www.w3.org/2004/02/skos/core#",
  time: "http://www.w3.org/2006/time#",
  wgs: "http://www.w3.org/2003/01/geo/wgs84_pos#",
  xsd: "http://www.w3.org/2001/XMLSchema#",
};

export const CONCEPTS = `${ERA}concepts/`;

/** Classes and properties are known by our own prefixed names, whatever prefixes a file has chosen. */
export function prefixed(iri: string): string {
  for (const [prefix, namespace] of Object.entries(PREFIXES)) {
    const local = iri.slice(namespace.length);
    if (iri.startsWith(namespace) && /^[\w-]+$/.test(local)) return `${prefix}:${local}`;
  }
  return iri;
}

export const era = (name: string): string => `era:${name}`;

/** The ontology's two answers other than a value, by the XML's `IsApplicable`. */
export const MARKS = { N: "era:notApplicable", NYA: "era:notYetAvailable" } as const;

/** What the XML ties together by a `Set` is a node of its own. `leader` says which system it is. */
export const SYSTEMS = {
  energy: { link: "era:contactLineSystem", type: "era:ContactLineSystem", leader: "contactLineSystem" },
  etcs: { link: "era:etcs", type: "era:ETCS", leader: "etcsLevel" },
  detection: { link: "era:trainDetectionSystem", type: "era:TrainDetectionSystem", leader: "detectionSystem" },
} as const satisfies Record<SetGroup, object>;

export const SET_GROUPS: readonly SetGroup[] = ["energy", "etcs", "detection"];
