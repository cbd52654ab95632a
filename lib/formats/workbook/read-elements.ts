import type { ElementKind } from "../../catalogue/element-kinds";
import type * as Network from "../../network/elements";
import type { Family } from "./families";

const below = ({ children }: Family, kind: ElementKind): Family[] => children.filter(({ row }) => row.kind === kind);

/** If any of its rows turns out faulty, the result has blanks and must not be used. */
export const readMacroElement = (family: Family): Network.MacroElement =>
  family.row.kind === "section" ? section(family) : point(family);

function section({ row, names, validity, children }: Family): Network.SectionOfLine {
  return {
    kind: "section",
    manager: row.text("manager"),
    line: names.line ?? "",
    start: names.start ?? "",
    end: names.end ?? "",
    lengthKilometres: row.number("length"),
    nature: row.coded("nature"),
    tracks: children.map(sectionTrack),
    ...row.element(validity),
  };
}

const sectionTrack = ({ row, names, validity, children }: Family): Network.SectionTrack => ({
  kind: "section-track",
  id: names.track ?? "",
  direction: row.coded("direction"),
  tunnels: children.map(sectionTunnel),
  ...row.element(validity),
});

const portal = ({ row }: Family, side: "start" | "end"): Network.Portal => ({
  latitude: row.number(`${side}Latitude`),
  longitude: row.number(`${side}Longitude`),
  kilometre: row.number(`${side}Kilometre`),
});

const sectionTunnel = (family: Family): Network.SectionTunnel => ({
  ...named("section-tunnel", "tunnel", family),
  id: family.names.tunnel ?? null,
  start: portal(family, "start"),
  end: portal(family, "end"),
});

function point(family: Family): Network.OperationalPoint {
  const { row, names, validity } = family;
  return {
    kind: "point",
    id: names.point ?? "",
    name: row.text("name"),
    type: row.coded("type"),
    position: { latitude: row.number("latitude"), longitude: row.number("longitude") },
    railwayLocations: row.locations(),
    tracks: below(family, "point-track").map(pointTrack),
    sidings: below(family, "siding").map(siding),
    ...row.element(validity),
  };
}

const pointTrack = (family: Family): Network.PointTrack => ({
  ...named("point-track", "track", family),
  id: family.names.track ?? null,
  tunnels: below(family, "point-tunnel").map((tunnel) => named("point-tunnel", "tunnel", tunnel)),
  platforms: below(family, "platform").map((platform) => named("platform", "platform", platform)),
});

const siding = (family: Family): Network.Siding => ({
  ...named("siding", "siding", family),
  tunnels: family.children.map((tunnel) => named("siding-tunnel", "tunnel", tunnel)),
});

function named<Kind extends ElementKind>(
  kind: Kind,
  idField: keyof Family["names"],
  { row, names, validity }: Family,
): Network.Element & { kind: Kind; manager: string; id: string } {
  return { kind, manager: row.text("manager"), id: names[idField] ?? "", ...row.element(validity) };
}
