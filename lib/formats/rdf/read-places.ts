/** Lines and kilometres, in each of the ways that the ontology has had for them. */
import type { Portal, RailwayLocation } from "../../network/elements";
import { along, firstOf, type Fields } from "./fields";
import type { Node } from "./graph";
import { tidy } from "./terms";

/** The names of lines, whether they are positioning systems, the former national lines, or bare texts. */
export const lineNames = (lines: readonly Node[]): Node[] =>
  lines.flatMap((line) => (line.isLiteral ? [line] : firstOf(line.get("era:lineId"), line.get("rdfs:label"))));

const coordinatesOf = (reference: Node): Node[] => along(reference, "era:hasLrsCoordinate");

/** `holder` is a post, a former line reference, or a coordinate that counts in metres from a post or from the origin. */
function kilometreOf(holder: Node, fields: Fields): number {
  const kilometres = firstOf(holder.get("era:kilometer"), along(holder, "era:kmPost", "era:kilometer"));
  const offsets = holder.get("era:offsetFromKilometricPost");
  const metres = offsets.length > 0 ? fields.number("era:offsetFromKilometricPost", offsets) : 0;
  const kilometre = kilometres.length > 0 || offsets.length === 0 ? fields.number("era:kilometer", kilometres) : 0;
  return metres === 0 ? kilometre : tidy(kilometre + metres / 1000);
}

const linesOf = (holder: Node): readonly Node[] =>
  firstOf(
    holder.get("era:hasLRS"),
    along(holder, "era:kmPost", "era:hasLRS"),
    along(holder, "era:netReference", "era:hasLrsCoordinate", "era:hasLRS"),
    holder.get("era:lineNationalId"),
  );

export function railwayLocationsOf(fields: Fields, posts: readonly Node[]): RailwayLocation[] {
  const point = fields.subject;
  const holders = [...point.get("era:netReference").flatMap(coordinatesOf), ...point.get("era:lineReference")];
  const places = firstOf(holders, posts).map((holder) => ({
    line: fields.text("era:lineId", lineNames(linesOf(holder))),
    kilometre: kilometreOf(holder, fields),
  }));
  return [...new Map(places.map((place) => [`${place.kilometre} ${place.line}`, place])).values()];
}

/** A point's tunnel has none. */
export const hasPortals = (tunnel: Node): boolean =>
  ["era:lineReferenceTunnelStart", "era:startLocation"].some((name) => tunnel.peek(name).length > 0);

/** A tunnel under several lines has a kilometre on each. */
export function portalOf(fields: Fields, end: "Start" | "End", line: string): Portal {
  const tunnel = fields.subject;
  const [location, reference] = [`era:${end.toLowerCase()}Location`, `era:lineReferenceTunnel${end}`];
  const references = tunnel.get(reference);
  const holders = references.flatMap((one) => firstOf(coordinatesOf(one), [one]));
  const onLine = holders.filter((holder) => lineNames(linesOf(holder)).some(({ text }) => text.trim() === line));
  const [holder] = firstOf(onLine, holders);
  const geometries = firstOf(tunnel.get(location), along(tunnel, reference, "gsp:hasGeometry"));
  return {
    ...fields.position(location, geometries),
    kilometre: holder ? kilometreOf(holder, fields) : fields.number(reference, tunnel.get(`era:tunnelKilometer${end}`)),
  };
}
