/** Whatever a file says that no element has taken up is counted and reported, so that nothing is dropped silently. */
import type { Finding, FindingRule } from "../../validation/findings";
import type { Node } from "./graph";
import { era, MARKS, prefixed } from "./names";
import { MARKABLE } from "./read-values";
import { isListCell } from "./topology";

/** The micro level, which Decision 2011/633/EU does not have. */
const TOPOLOGY = new Set(
  [
    "NetElement",
    "LinearElement",
    "LinearElementSection",
    "NonLinearElement",
    "NetRelation",
    "NetBasicReference",
    "NetPointReference",
    "NetLinearReference",
    "NetAreaReference",
    "TopologicalCoordinate",
    "Signal",
    "SignalsGrid",
    "Switch",
    "LevelCrossing",
    "Bridge",
    "KilometricPost",
    "Orientation",
  ].map(era),
);

/** Where these lead is counted as topology, so they are not counted as properties too. */
const INTO_TOPOLOGY = new Set(
  ["netReference", "includes", "hasTopoCoordinate", "startsAt", "endsAt", "hasSequence"].map(era),
);

/** The register has these, but only as parts of a point or a section. */
const PARTS = new Set(["RunningTrack", "Track", "Siding", "Tunnel", "PlatformEdge"].map(era));

/** These repeat what has been read in another form. */
const REDUNDANT = new Set([
  "rdf:type",
  "rdfs:label",
  "owl:versionInfo",
  "skos:inScheme",
  ...["inCountry", "belongsTo", "subsetName", "roleOf", "role", "hasOrganisationRole"].map(era),
]);

const isRead = (subject: Node): boolean =>
  subject.uses().some(({ property, isRead }) => isRead && !["era:isPartOf", "era:contains"].includes(property));

const leadsToTopology = (subject: Node, property: string): boolean =>
  INTO_TOPOLOGY.has(property) && subject.peek(property).every(({ isDescribed }) => isDescribed);

/** A subset, a body or a country may have nothing to say but its name. */
const saysNothing = (subject: Node): boolean =>
  subject.types.some((type) => ["era:Body", "era:CommonCharacteristicsSubset", "skos:Concept"].includes(type)) &&
  subject.uses().every(({ property, isRead }) => isRead || REDUNDANT.has(property));

export function unreadIn(subjects: readonly Node[]): Finding[] {
  const counts = new Map<string, { rule: FindingRule; value: string; count: number }>();
  const add = (rule: FindingRule, value: string, count = 1): void => {
    counts.set(rule + value, { rule, value, count: count + (counts.get(rule + value)?.count ?? 0) });
  };
  for (const subject of subjects) {
    if (isRead(subject)) {
      for (const { property, triples, isRead } of subject.uses())
        if (!isRead && !REDUNDANT.has(property) && !leadsToTopology(subject, property))
          add("unread-property", property, triples);
      for (const { text } of [...subject.peek(MARKS.N), ...subject.peek(MARKS.NYA)])
        if (!MARKABLE.has(prefixed(text))) add("unread-property", prefixed(text));
    } else if (!saysNothing(subject) && !isListCell(subject)) {
      const { types } = subject;
      const [topology, part] = [types.find((type) => TOPOLOGY.has(type)), types.find((type) => PARTS.has(type))];
      if (part) add("unplaced-part", part);
      else if (topology) add("track-topology", topology);
      else add("unread-class", types[0] ?? "rdfs:Resource");
    }
  }
  // A report groups by parameter and keeps few examples of each, so every class and property stands as one.
  return Array.from(counts.values(), ({ rule, value, count }) => ({
    rule,
    parameter: value,
    value,
    expected: String(count),
  }));
}
