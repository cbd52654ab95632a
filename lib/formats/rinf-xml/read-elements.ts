import type { ElementKind } from "../../catalogue/element-kinds";
import type {
  Element,
  MacroElement,
  OperationalPoint,
  PointTrack,
  Portal,
  Position,
  SectionOfLine,
  SectionTrack,
  SectionTunnel,
  Siding,
} from "../../network/elements";
import type { Finding } from "../../validation/findings";
import { Fields } from "./fields";
import type { XmlElement } from "./tags";
import type { ElementName } from "./vocabulary";

type Report = (finding: Finding) => void;

/** If it reports an error, the result has blanks and must not be used. */
export function readMacroElement(element: XmlElement, report: Report): MacroElement {
  return element.tag.name === "SectionOfLine" ? section(element, report) : point(element, report);
}

/** Whatever is reported through these fields names the element, beneath the names of its parents. */
function fieldsOf(kind: ElementKind, element: XmlElement, names: readonly ElementName[], report: Report): Fields {
  const nameIn = (name: ElementName): string =>
    element.children.find(({ tag }) => tag.name === name)?.tag.attributes.Value?.trim() ?? "";
  let ownPath: string[] | undefined;
  return new Fields(element, (finding) => {
    const path = [...(ownPath ??= names.map(nameIn)), ...(finding.element?.path ?? [])];
    report({ ...finding, element: { kind: finding.element?.kind ?? kind, path } });
  });
}

function section(element: XmlElement, report: Report): SectionOfLine {
  const fields = fieldsOf("section", element, ["SOLLineIdentification", "SOLOPStart", "SOLOPEnd"], report);
  return {
    kind: "section",
    manager: fields.value("SOLIMCode"),
    line: fields.value("SOLLineIdentification"),
    start: fields.pointId("SOLOPStart"),
    end: fields.pointId("SOLOPEnd"),
    lengthKilometres: fields.decimal(fields.one("SOLLength")),
    nature: fields.coded("SOLNature"),
    tracks: fields.atLeastOne("SOLTrack").map((track) => sectionTrack(track, fields.report)),
    ...fields.rest(),
  };
}

function sectionTrack(element: XmlElement, report: Report): SectionTrack {
  const fields = fieldsOf("section-track", element, ["SOLTrackIdentification"], report);
  return {
    kind: "section-track",
    id: fields.value("SOLTrackIdentification"),
    direction: fields.coded("SOLTrackDirection"),
    tunnels: fields.all("SOLTunnel").map((tunnel) => sectionTunnel(tunnel, fields.report)),
    ...fields.rest(),
  };
}

function sectionTunnel(element: XmlElement, report: Report): SectionTunnel {
  const fields = fieldsOf("section-tunnel", element, ["SOLTunnelIdentification"], report);
  return {
    kind: "section-tunnel",
    manager: fields.value("SOLTunnelIMCode"),
    id: fields.optionalValue("SOLTunnelIdentification"),
    start: portal(fields, fields.one("SOLTunnelStart"), 0),
    end: portal(fields, fields.one("SOLTunnelEnd"), 1),
    ...fields.rest(),
  };
}

const position = (fields: Fields, child: XmlElement | undefined, repeat: number): Position => ({
  latitude: fields.decimal(child, "Latitude", repeat),
  longitude: fields.decimal(child, "Longitude", repeat),
});

const portal = (fields: Fields, child: XmlElement | undefined, repeat: number): Portal => ({
  ...position(fields, child, repeat),
  kilometre: fields.decimal(child, "Kilometer", repeat),
});

function point(element: XmlElement, report: Report): OperationalPoint {
  const fields = fieldsOf("point", element, ["UniqueOPID"], report);
  const changeover = fields.optional("OPTypeGaugeChangeover");
  const rules = fields.all("OPRules").flatMap(({ children }) => children);
  return {
    kind: "point",
    id: fields.pointId("UniqueOPID"),
    name: fields.value("OPName"),
    type: fields.coded("OPType"),
    position: position(fields, fields.one("OPGeographicLocation"), 0),
    railwayLocations: fields.atLeastOne("OPRailwayLocation").map((location, repeat) => ({
      line: fields.text(location, "NationalIdentNum", repeat),
      kilometre: fields.decimal(location, "Kilometer", repeat),
    })),
    tracks: fields.all("OPTrack").map((track) => pointTrack(track, fields.report)),
    sidings: fields.all("OPSiding").map((child) => siding(child, fields.report)),
    ...fields.rest([...fields.all("OPTafTapCode"), ...(changeover ? [changeover] : []), ...rules]),
  };
}

function pointTrack(element: XmlElement, report: Report): PointTrack {
  const fields = fieldsOf("point-track", element, ["OPTrackIdentification"], report);
  return {
    kind: "point-track",
    manager: fields.value("OPTrackIMCode"),
    id: fields.optionalValue("OPTrackIdentification"),
    tunnels: structures("point-tunnel", "OPTrackTunnel", fields),
    platforms: structures("platform", "OPTrackPlatform", fields),
    ...fields.rest(),
  };
}

function siding(element: XmlElement, report: Report): Siding {
  const fields = fieldsOf("siding", element, ["OPSidingIdentification"], report);
  return {
    kind: "siding",
    manager: fields.value("OPSidingIMCode"),
    id: fields.value("OPSidingIdentification"),
    tunnels: structures("siding-tunnel", "OPSidingTunnel", fields),
    ...fields.rest(),
  };
}

function structures<Kind extends ElementKind>(
  kind: Kind,
  name: "OPTrackTunnel" | "OPTrackPlatform" | "OPSidingTunnel",
  parent: Fields,
): (Element & { kind: Kind; manager: string; id: string })[] {
  const manager = `${name}IMCode` as const;
  const id = `${name}Identification` as const;
  return parent.all(name).map((element) => {
    const fields = fieldsOf(kind, element, [id], parent.report);
    return { kind, manager: fields.value(manager), id: fields.value(id), ...fields.rest() };
  });
}
