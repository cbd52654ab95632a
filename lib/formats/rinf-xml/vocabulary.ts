const VALUE = ["Value"];
const CODED = ["Value", "OptionalValue"];
const DATED = ["ValidityDateStart", "ValidityDateEnd"];
const PORTAL = ["Latitude", "Longitude", "Kilometer"];
// The schema has Set on the parameters of a section's track alone. Elsewhere it is kept, not dropped.
const STATEMENT = ["IsApplicable", "Value", "OptionalValue", "Set"];
const PARAMETER = ["ID", ...STATEMENT];

/** Every element of the RINF XML schema: its parent, and its attributes. */
const ELEMENTS = {
  RINFData: [null, []],
  MemberStateCode: ["RINFData", ["Code", "Version"]],

  SectionOfLine: ["RINFData", DATED],
  SOLIMCode: ["SectionOfLine", VALUE],
  SOLLineIdentification: ["SectionOfLine", VALUE],
  SOLOPStart: ["SectionOfLine", VALUE],
  SOLOPEnd: ["SectionOfLine", VALUE],
  SOLLength: ["SectionOfLine", VALUE],
  SOLNature: ["SectionOfLine", CODED],
  SOLTrack: ["SectionOfLine", DATED],
  SOLTrackIdentification: ["SOLTrack", VALUE],
  SOLTrackDirection: ["SOLTrack", CODED],
  SOLTrackParameter: ["SOLTrack", PARAMETER],
  LocationPoint: ["SOLTrackParameter", [...PORTAL, "Value"]],
  SOLTunnel: ["SOLTrack", DATED],
  SOLTunnelIMCode: ["SOLTunnel", VALUE],
  SOLTunnelIdentification: ["SOLTunnel", VALUE],
  SOLTunnelStart: ["SOLTunnel", PORTAL],
  SOLTunnelEnd: ["SOLTunnel", PORTAL],
  SOLTunnelParameter: ["SOLTunnel", PARAMETER],

  OperationalPoint: ["RINFData", DATED],
  OPName: ["OperationalPoint", VALUE],
  UniqueOPID: ["OperationalPoint", VALUE],
  OPTafTapCode: ["OperationalPoint", STATEMENT],
  OPType: ["OperationalPoint", CODED],
  OPTypeGaugeChangeover: ["OperationalPoint", STATEMENT],
  OPGeographicLocation: ["OperationalPoint", ["Latitude", "Longitude"]],
  OPRailwayLocation: ["OperationalPoint", ["Kilometer", "NationalIdentNum"]],
  OPRules: ["OperationalPoint", []],
  OPRulesParameter: ["OPRules", PARAMETER],

  OPTrack: ["OperationalPoint", DATED],
  OPTrackIMCode: ["OPTrack", VALUE],
  OPTrackIdentification: ["OPTrack", VALUE],
  OPTrackParameter: ["OPTrack", PARAMETER],
  OPTrackTunnel: ["OPTrack", DATED],
  OPTrackTunnelIMCode: ["OPTrackTunnel", VALUE],
  OPTrackTunnelIdentification: ["OPTrackTunnel", VALUE],
  OPTrackTunnelParameter: ["OPTrackTunnel", PARAMETER],
  OPTrackPlatform: ["OPTrack", DATED],
  OPTrackPlatformIMCode: ["OPTrackPlatform", VALUE],
  OPTrackPlatformIdentification: ["OPTrackPlatform", VALUE],
  OPTrackPlatformParameter: ["OPTrackPlatform", PARAMETER],

  OPSiding: ["OperationalPoint", DATED],
  OPSidingIMCode: ["OPSiding", VALUE],
  OPSidingIdentification: ["OPSiding", VALUE],
  OPSidingParameter: ["OPSiding", PARAMETER],
  OPSidingTunnel: ["OPSiding", DATED],
  OPSidingTunnelIMCode: ["OPSidingTunnel", VALUE],
  OPSidingTunnelIdentification: ["OPSidingTunnel", VALUE],
  OPSidingTunnelParameter: ["OPSidingTunnel", PARAMETER],
} as const;

export type ElementName = keyof typeof ELEMENTS;

export interface Layout {
  readonly name: ElementName;
  readonly parent: ElementName | null;
  readonly attributes: readonly string[];
  /** A parameter, or an element that stands for one and has its name as the id. */
  readonly isStatement: boolean;
  /** It names or places one point, and so differs nearly every time. */
  readonly isOneOff: boolean;
}

const ONE_OFFS: readonly ElementName[] = [
  "SOLOPStart",
  "SOLOPEnd",
  "OPName",
  "UniqueOPID",
  "OPTafTapCode",
  "OPGeographicLocation",
  "OPRailwayLocation",
];

const isElementName = (name: string): name is ElementName => Object.hasOwn(ELEMENTS, name);

export const LAYOUTS: ReadonlyMap<string, Layout> = new Map(
  Object.keys(ELEMENTS)
    .filter(isElementName)
    .map((name) => {
      const [parent, attributes] = ELEMENTS[name];
      const isStatement = attributes === PARAMETER || attributes === STATEMENT;
      return [name, { name, parent, attributes, isStatement, isOneOff: ONE_OFFS.includes(name) }];
    }),
);
