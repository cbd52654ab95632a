import { operationalPointTypes, sectionNatures, trackRunningDirections } from "../../catalogue/lists/general";
import { childrenOf, type AnyElement, type MacroElement, type SectionOfLine } from "../../network/elements";
import { entryOf } from "../../network/entries";
import { runningDirection } from "../../network/sections";
import type { PointVersions } from "../point-versions";
import { COUNTRY_TABLE, countryOf } from "./countries";
import { express, type Expressed } from "./expressed";
import type { Run } from "./from-table1";
import { CONCEPTS } from "./names";
import { writeConcept } from "./simple-values";
import { literal, node, resource, segment, type Pair, type Written } from "./terms";
import { Turtle } from "./turtle";
import { double, geometryNode, lineNode, portalNode, postNode, validityPairs } from "./write-places";
import { valuePairs } from "./write-values";

const TUNNEL = ["era:Tunnel", "era:tunnelIdentification", "era:passesThroughTunnel", "tunnel"] as const;
const TRACK = ["era:RunningTrack", "era:trackId", "era:hasPart", "track"] as const;

/** Version 3.1 ties a tunnel or a platform to its track by topology. Without any, the former properties do. */
const MEMBERS = {
  "section-track": TRACK,
  "point-track": TRACK,
  "section-tunnel": TUNNEL,
  "point-tunnel": TUNNEL,
  "siding-tunnel": TUNNEL,
  platform: ["era:PlatformEdge", "era:platformId", "era:platformEdge", "platform"],
  siding: ["era:Siding", "era:sidingId", "era:hasPart", "siding"],
} as const;

const versioned = (iri: string, index: number): string => (index > 0 ? `${iri}:${index + 1}` : iri);

/** The versions of one element have one id, and are numbered from the second on. */
function unique(iri: string, seen: Map<string, number>): string {
  const index = seen.get(iri) ?? 0;
  seen.set(iri, index + 1);
  return versioned(iri, index);
}

/** Writes the points and sections of one dataset, each with all beneath it. */
export class ElementWriter {
  /** How many statements are left out, wholly or in part, by the id of their parameter. */
  readonly leftOut = new Map<string, number>();
  readonly turtle: Turtle;
  private readonly base: string;
  private readonly country: Pair;
  private readonly seen = new Map<string, number>();
  private readonly subsets = new Map<string, Written>();

  constructor(
    { dataset, state, version }: Readonly<Record<"dataset" | "state" | "version", string>>,
    private readonly points: PointVersions,
  ) {
    this.base = `urn:rinf:${segment(dataset)}`;
    this.country = ["era:inCountry", resource(countryOf(state))];
    this.turtle = new Turtle(this.base);
    this.turtle.describe(this.base, "era:CommonCharacteristicsSubset", [
      ["era:subsetName", literal(dataset)],
      ["owl:versionInfo", literal(version)],
    ]);
    // ERA's shapes ask for this, and the table is not among ERA's lists.
    this.turtle.describe(countryOf(state), "skos:Concept", [["skos:inScheme", resource(COUNTRY_TABLE)]]);
  }

  write(element: MacroElement): void {
    const names = element.kind === "point" ? [element.id] : [element.line, element.start, element.end];
    const iri = unique([this.base, element.kind, ...names.map(segment)].join(":"), this.seen);
    this.describe(iri, element, element, []);
  }

  private describe(iri: string, element: AnyElement, root: MacroElement, handedDown: readonly Expressed[]): void {
    const { kind } = element;
    const stated = [...this.expressedBy(element, root), ...handedDown];
    const own = stated.filter(({ parameter }) => parameter.element === kind);
    const seen = new Map<string, number>();
    const children = childrenOf(element).flatMap((child) => {
      if (child.kind === "point" || child.kind === "section") return [];
      const [, , link, word] = MEMBERS[child.kind];
      return [{ child, link, name: unique(`${iri}:${word}:${segment(child.id ?? "")}`, seen) }];
    });
    const type =
      kind === "point" ? "era:OperationalPoint" : kind === "section" ? "era:SectionOfLine" : MEMBERS[kind][0];
    const manager = "manager" in element ? element.manager : "manager" in root ? root.manager : undefined;
    this.turtle.describe(iri, type, [
      ...this.fieldsOf(element, root),
      ...this.belongings(manager),
      ...validityPairs(element.validity),
      ...valuePairs(own, kind === "section-track" || kind === "point-track").map((pair) => this.placed(pair)),
      ...children.map(({ link, name }): Pair => [link, resource(name)]),
    ]);
    const ofTunnels = stated.filter(({ parameter }) => parameter.element !== kind);
    if (children.length === 0) for (const one of ofTunnels) if ("object" in one) this.leaveOut(one.parameter.xml.id);
    for (const { child, name } of children) this.describe(name, child, root, ofTunnels);
  }

  private leaveOut(id: string): void {
    this.leftOut.set(id, (this.leftOut.get(id) ?? 0) + 1);
  }

  private expressedBy(element: AnyElement, root: MacroElement): Expressed[] {
    const run = element.kind === "section-track" && root.kind === "section" ? this.runOn(root) : undefined;
    const isBackward = element.kind === "section-track" && runningDirection(element) === "backward";
    const directed: Run | undefined = run && isBackward ? [run[1], run[0]] : run;
    return element.statements.flatMap((statement) => {
      const { expressed, isShort } = express(element.kind, statement, directed);
      // That a parameter does not apply, or is not known yet, is no value.
      if (isShort && entryOf(element.kind, statement).state === "given") this.leaveOut(statement.id.trim());
      return expressed;
    });
  }

  private runOn({ line, start, end, validity }: SectionOfLine): Run | undefined {
    const [from, to] = [start, end].map(
      (id) => this.points.during(id, validity)?.railwayLocations.find((place) => place.line === line)?.kilometre,
    );
    return from === undefined || to === undefined ? undefined : [from, to];
  }

  /** A primary location is an infrastructure element too, and each must belong to a subset. */
  private placed([property, object]: Pair): Pair {
    const isLocation = "type" in object && object.type === "era:PrimaryLocation";
    return [property, isLocation ? node(object.type, [...object.pairs, ...this.belongings()]) : object];
  }

  /** An element has its manager through the subset that it belongs to. */
  private belongings(manager?: string): Pair[] {
    return [this.country, ["era:belongsTo", manager === undefined ? resource(this.base) : this.subsetOf(manager)]];
  }

  private subsetOf(manager: string): Written {
    const known = this.subsets.get(manager);
    if (known) return known;
    const body = `urn:rinf:body:${segment(manager)}`;
    const [role, subset] = [`${body}:IM`, `${this.base}:manager:${segment(manager)}`];
    this.turtle.describe(body, "era:Body", [["era:role", resource(role)]]);
    this.turtle.describe(role, "era:OrganisationRole", [
      ["era:organisationCode", literal(manager)],
      ["era:hasOrganisationRole", resource(`${CONCEPTS}organisation-roles/IM`)],
      ["era:roleOf", resource(body)],
    ]);
    this.turtle.describe(subset, "era:CommonCharacteristicsSubset", [
      ["era:infrastructureManager", resource(role)],
      ["era:subsetOf", resource(this.base)],
    ]);
    this.subsets.set(manager, resource(subset));
    return resource(subset);
  }

  private fieldsOf(element: AnyElement, root: MacroElement): Pair[] {
    if (element.kind === "point")
      return [
        ["rdfs:label", literal(element.name)],
        ["era:uopid", literal(element.id)],
        ["era:opName", literal(element.name)],
        ["era:opType", writeConcept(operationalPointTypes, element.type.code)],
        ["gsp:hasGeometry", geometryNode(element.position)],
        ...element.railwayLocations.map((place): Pair => ["era:hasPart", postNode(place, this.belongings())]),
      ];
    if (element.kind === "section")
      return [
        ["rdfs:label", literal(`${element.line}: ${element.start} – ${element.end}`)],
        ["era:nationalLine", lineNode(element.line)],
        ["era:opStart", this.endOf(element, element.start)],
        ["era:opEnd", this.endOf(element, element.end)],
        ["era:lengthOfSectionOfLine", double(element.lengthKilometres)],
        ["era:solNature", writeConcept(sectionNatures, element.nature.code)],
      ];
    const pairs: Pair[] = [];
    if (element.id !== null)
      pairs.push(["rdfs:label", literal(element.id)], [MEMBERS[element.kind][1], literal(element.id)]);
    if (element.kind === "section-track")
      pairs.push(["era:trackDirection", writeConcept(trackRunningDirections, element.direction.code)]);
    if (element.kind === "section-tunnel" && root.kind === "section")
      pairs.push(
        ["era:startLocation", geometryNode(element.start)],
        ["era:endLocation", geometryNode(element.end)],
        ["era:lineReferenceTunnelStart", portalNode({ line: root.line, kilometre: element.start.kilometre })],
        ["era:lineReferenceTunnelEnd", portalNode({ line: root.line, kilometre: element.end.kilometre })],
      );
    return pairs;
  }

  private endOf({ validity }: SectionOfLine, id: string): Written {
    const version = this.points.during(id, validity);
    return resource(versioned(`${this.base}:point:${segment(id)}`, version ? this.points.all(id).indexOf(version) : 0));
  }
}
