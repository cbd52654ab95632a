import type { ElementKind } from "../../catalogue/element-kinds";
import { operationalPointTypes, sectionNatures, trackRunningDirections } from "../../catalogue/lists/general";
import type { Element, OperationalPoint, PointTrack, SectionOfLine, SectionTrack } from "../../network/elements";
import { ALWAYS } from "../../network/validity";
import type { Finding } from "../../validation/findings";
import { along, Fields, firstOf } from "./fields";
import type { Node } from "./graph";
import { lineNames, portalOf, railwayLocationsOf } from "./read-places";
import { subsetsOf, type ValueReader } from "./read-values";
import { isA, type Sign } from "./signs";
import type { Ties } from "./ties";

const TUNNEL_ID = "era:tunnelIdentification";
const LENGTH = "era:lengthOfSectionOfLine";

export const pointIdsOf = (point: Node): readonly Node[] =>
  firstOf(point.get("era:uopid"), along(point, "era:referenceBorderPoint", "era:borderPointId"));

const codesOf = (roles: readonly Node[]): Node[] =>
  roles.flatMap((role) =>
    firstOf(
      role.get("era:organisationCode"),
      role.get("era:imCode"),
      along(role, "era:roleOf", "era:organisationCode"),
    ),
  );

/** The element's own, or else that of the nearest subset that has one. */
function managersOf(element: Node): readonly Node[] {
  const of = (holder: Node): readonly Node[] =>
    firstOf(
      codesOf([...holder.get("era:infrastructureManager"), ...holder.get("era:infrastructureMgr")]),
      holder.get("era:imCode"),
    );
  return firstOf(of(element), element.related("era:belongsTo").flatMap(of), subsetsOf(element).flatMap(of));
}

/** Reads one point or section with all beneath it. */
export class ElementReader {
  readonly findings: Finding[] = [];

  constructor(
    private readonly values: ValueReader,
    private readonly ties: Ties,
  ) {}

  point(node: Node): OperationalPoint {
    const fields = this.fieldsOf(node);
    const parts = this.partsOf(fields);
    const manager = managersOf(node)[0]?.text.trim() ?? "";
    const those = (what: Sign): Node[] => parts.filter((part) => isA(what, part));
    const trackNodes = those("track");
    const tracks = trackNodes.map((track) => this.pointTrack(track, manager));

    // What is part of the point, but tied to none of its tracks, stands on a track without a name.
    const tied = new Set([...trackNodes, ...those("siding")].flatMap((track) => this.ties.membersOf(track)));
    const loose = parts.filter((part) => !tied.has(part));
    const members = this.pointMembers(loose, manager);
    if (members.platforms.length + members.tunnels.length > 0)
      tracks.push({ kind: "point-track", validity: ALWAYS, statements: [], manager, id: null, ...members });

    const id = fields.text("era:uopid", pointIdsOf(node));
    if (id === "" && pointIdsOf(node).length > 0) fields.fault("missing-property", "era:uopid");
    const geometries = [node, ...node.get("era:netReference")].flatMap((one) => one.get("gsp:hasGeometry"));
    return {
      ...this.common(fields, "point"),
      id,
      name: fields.text("era:opName", firstOf(node.get("era:opName"), node.get("rdfs:label"))),
      type: fields.coded("era:opType", operationalPointTypes),
      position: fields.position("gsp:hasGeometry", [...geometries, ...node.get("wgs:location"), node]),
      railwayLocations: railwayLocationsOf(fields, those("post")),
      tracks,
      sidings: those("siding").map((siding) => {
        const own = this.named(siding, "siding", "era:sidingId", manager);
        const tunnels = this.ties.membersOf(siding).filter((member) => isA("tunnel", member));
        return { ...own, tunnels: tunnels.map((one) => this.named(one, "siding-tunnel", TUNNEL_ID, own.manager)) };
      }),
    };
  }

  section(node: Node): SectionOfLine {
    const fields = this.fieldsOf(node);
    const parts = this.partsOf(fields);
    const tracks = parts.filter((part) => isA("track", part));
    if (tracks.length === 0) fields.fault("missing-property", "era:hasPart");
    const tunnels = parts.filter((part) => isA("tunnel", part));

    const manager = fields.text("era:infrastructureManager", firstOf(managersOf(node), ...tracks.map(managersOf)));
    const lines = firstOf(node.get("era:nationalLine"), node.get("era:lineNationalId"));
    const line = fields.text("era:nationalLine", lineNames(lines));
    const end = (name: string): string => {
      const ids = node.get(name).flatMap(pointIdsOf);
      const [absent] = ids.length === 0 ? node.get(name) : [];
      if (!absent) return fields.text(name, ids);
      fields.fault("undescribed-resource", absent.text);
      return "";
    };
    return {
      ...this.common(fields, "section"),
      manager,
      line,
      start: end("era:opStart"),
      end: end("era:opEnd"),
      lengthKilometres: this.lengthOf(fields),
      nature: fields.coded("era:solNature", sectionNatures),
      tracks: tracks.map((track) =>
        this.sectionTrack(track, this.ties.tunnelsOn(track, tracks, tunnels), manager, line),
      ),
    };
  }

  /** The former `era:length` is in metres. */
  private lengthOf(fields: Fields): number {
    const isFormer = fields.subject.peek(LENGTH).length === 0 && fields.subject.peek("era:length").length > 0;
    return isFormer ? fields.number("era:length") / 1000 : fields.number(LENGTH);
  }

  private sectionTrack(node: Node, tunnels: readonly Node[], manager: string, line: string): SectionTrack {
    const fields = this.fieldsOf(node);
    return {
      ...this.common(fields, "section-track"),
      id: fields.text("era:trackId"),
      direction: fields.coded("era:trackDirection", trackRunningDirections),
      tunnels: this.described(fields, tunnels).map((tunnel) => {
        const own = this.fieldsOf(tunnel);
        return {
          ...this.common(own, "section-tunnel"),
          manager: managersOf(tunnel)[0]?.text.trim() ?? manager,
          id: own.optional(TUNNEL_ID)?.text.trim() ?? null,
          start: portalOf(own, "Start", line),
          end: portalOf(own, "End", line),
        };
      }),
    };
  }

  private pointTrack(node: Node, pointManager: string): PointTrack {
    const fields = this.fieldsOf(node);
    const manager = managersOf(node)[0]?.text.trim() ?? pointManager;
    return {
      ...this.common(fields, "point-track"),
      manager,
      id: fields.optional("era:trackId")?.text.trim() ?? null,
      ...this.pointMembers(this.described(fields, this.ties.membersOf(node)), manager),
    };
  }

  private pointMembers(nodes: readonly Node[], manager: string): Pick<PointTrack, "platforms" | "tunnels"> {
    const those = (what: "platform" | "tunnel"): Node[] => nodes.filter((node) => isA(what, node));
    return {
      tunnels: those("tunnel").map((tunnel) => this.named(tunnel, "point-tunnel", TUNNEL_ID, manager)),
      platforms: those("platform").map((platform) => this.named(platform, "platform", "era:platformId", manager)),
    };
  }

  private named<Kind extends ElementKind>(
    node: Node,
    kind: Kind,
    idProperty: string,
    parentManager: string,
  ): Element & { readonly kind: Kind; readonly manager: string; readonly id: string } {
    const fields = this.fieldsOf(node);
    const manager = managersOf(node)[0]?.text.trim() ?? parentManager;
    return { ...this.common(fields, kind), manager, id: fields.text(idProperty) };
  }

  private common<Kind extends ElementKind>(fields: Fields, kind: Kind): Element & { readonly kind: Kind } {
    return { kind, validity: fields.validity(), statements: this.values.statementsOf(fields.subject, kind) };
  }

  private partsOf(fields: Fields): Node[] {
    const { subject } = fields;
    const parts = [...subject.related("era:hasPart"), ...subject.get("era:track"), ...subject.get("era:siding")];
    return this.described(fields, [...new Set(parts)]);
  }

  /** A part of which the file says nothing may be a track, so its absence is an error. */
  private described(fields: Fields, parts: readonly Node[]): Node[] {
    for (const part of parts) if (!part.isDescribed) fields.fault("undescribed-resource", part.text);
    return parts.filter(({ isDescribed }) => isDescribed);
  }

  private fieldsOf(node: Node): Fields {
    return new Fields(node, (finding) => this.findings.push(finding));
  }
}
