import type {
  OperationalPoint,
  Platform,
  PointTrack,
  PointTunnel,
  Portal,
  SectionOfLine,
  SectionTrack,
  SectionTunnel,
  Siding,
  SidingTunnel,
  Statement,
} from "../../network/elements";
import type { Part } from "../delivery";
import type { Elements } from "../elements";
import { indented, markup, type Attributes } from "../xml/markup";
import { atLeast, coded, dated, header, optionalValue, parameters, statement, value } from "./write-fields";

/** One document, to be saved as UTF-8, in pieces of one point or section each. */
export async function* writeRinfXml(
  { state, version }: Pick<Part, "state" | "version">,
  elements: Elements,
): AsyncIterable<string> {
  const heading: Attributes = { Code: state, Version: version || "0" };
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<RINFData>\n${indented(markup("MemberStateCode", heading))}\n`;
  for await (const element of elements)
    yield `${indented(element.kind === "section" ? section(element) : point(element))}\n`;
  yield "</RINFData>\n";
}

const section = (element: SectionOfLine): string =>
  dated(element, "SectionOfLine", [
    value(element, "SOLIMCode", element.manager),
    value(element, "SOLLineIdentification", element.line),
    value(element, "SOLOPStart", element.start),
    value(element, "SOLOPEnd", element.end),
    value(element, "SOLLength", element.lengthKilometres),
    coded(element, "SOLNature", element.nature),
    ...element.tracks.map(sectionTrack),
  ]);

const sectionTrack = (track: SectionTrack): string =>
  dated(track, "SOLTrack", [
    value(track, "SOLTrackIdentification", track.id),
    coded(track, "SOLTrackDirection", track.direction),
    ...parameters("SOLTrackParameter", atLeast("IPP_TENClass", track.statements)),
    ...track.tunnels.map(sectionTunnel),
  ]);

const portal = ({ latitude, longitude, kilometre }: Portal): Record<string, number> => ({
  Latitude: latitude,
  Longitude: longitude,
  Kilometer: kilometre,
});

const sectionTunnel = (tunnel: SectionTunnel): string =>
  dated(tunnel, "SOLTunnel", [
    value(tunnel, "SOLTunnelIMCode", tunnel.manager),
    ...optionalValue(tunnel, "SOLTunnelIdentification", tunnel.id),
    header(tunnel, "SOLTunnelStart", portal(tunnel.start)),
    header(tunnel, "SOLTunnelEnd", portal(tunnel.end), { repeat: 1 }),
    ...parameters("SOLTunnelParameter", atLeast("ITU_Length", tunnel.statements)),
  ]);

function point(element: OperationalPoint): string {
  const { statements, position } = element;
  const codes = statements.filter(({ id }) => id === "OPTafTapCode");
  // The schema has room for one changeover facility. Any further one goes among the rules.
  const changeoverAt = statements.findIndex(({ id }) => id === "OPTypeGaugeChangeover");
  const changeover = statements[changeoverAt];
  const rules = statements.filter(({ id }, index) => id !== "OPTafTapCode" && index !== changeoverAt);
  return dated(element, "OperationalPoint", [
    value(element, "OPName", element.name),
    value(element, "UniqueOPID", element.id),
    ...atLeast("OPTafTapCode", codes).map((code) => statement("OPTafTapCode", code, undefined)),
    coded(element, "OPType", element.type),
    ...(changeover ? [statement("OPTypeGaugeChangeover", changeover, undefined)] : []),
    header(element, "OPGeographicLocation", { Longitude: position.longitude, Latitude: position.latitude }),
    ...element.railwayLocations.map(({ kilometre, line }, repeat) =>
      header(element, "OPRailwayLocation", { Kilometer: kilometre, NationalIdentNum: line }, { repeat }),
    ),
    ...element.tracks.map(pointTrack),
    ...element.sidings.map(siding),
    ...(rules.length > 0 ? [markup("OPRules", {}, parameters("OPRulesParameter", rules))] : []),
  ]);
}

const pointTrack = (track: PointTrack): string =>
  dated(track, "OPTrack", [
    value(track, "OPTrackIMCode", track.manager),
    ...optionalValue(track, "OPTrackIdentification", track.id),
    ...parameters("OPTrackParameter", atLeast("IPP_TENClass", track.statements)),
    ...track.tunnels.map((tunnel) => named(tunnel, "OPTrackTunnel", atLeast("ITU_Length", tunnel.statements))),
    ...track.platforms.map((platform) =>
      named(platform, "OPTrackPlatform", atLeast("IPL_Length", platform.statements)),
    ),
  ]);

const siding = (element: Siding): string =>
  named(
    element,
    "OPSiding",
    element.statements,
    element.tunnels.map((tunnel) => named(tunnel, "OPSidingTunnel", tunnel.statements)),
  );

const named = (
  element: PointTunnel | Platform | Siding | SidingTunnel,
  name: "OPTrackTunnel" | "OPTrackPlatform" | "OPSiding" | "OPSidingTunnel",
  statements: readonly Statement[],
  children: readonly string[] = [],
): string =>
  dated(element, name, [
    value(element, `${name}IMCode`, element.manager),
    value(element, `${name}Identification`, element.id),
    ...parameters(`${name}Parameter`, statements),
    ...children,
  ]);
