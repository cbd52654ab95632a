/** Where and when an element is, as the ontology says it. */
import type { Position, RailwayLocation } from "../../network/elements";
import type { Validity } from "../../network/validity";
import { writeNumber } from "./simple-values";
import { literal, node, tidy, type Pair, type Written } from "./terms";

export const double = (number: number): Written => literal(String(number), "xsd:double");

export const lineNode = (line: string): Written => node("era:LinearPositioningSystem", [["era:lineId", literal(line)]]);

/** WKT has the longitude first. */
export const geometryNode = ({ latitude, longitude }: Position): Written =>
  node("gsp:Geometry", [
    ["gsp:asWKT", literal(`POINT(${longitude} ${latitude})`, "gsp:wktLiteral")],
    ["wgs:lat", double(latitude)],
    ["wgs:long", double(longitude)],
  ]);

const referenceNode = (line: string, ...offset: Pair[]): Written =>
  node("era:NetPointReference", [
    [
      "era:hasLrsCoordinate",
      node("era:LinearPositioningSystemCoordinate", [["era:hasLRS", lineNode(line)], ...offset]),
    ],
  ]);

/** A point's kilometre is that of a post which is part of it. */
export const postNode = ({ line, kilometre }: RailwayLocation, belongings: readonly Pair[]): Written =>
  node("era:KilometricPost", [
    ["era:kilometer", double(kilometre)],
    ["era:netReference", referenceNode(line)],
    ...belongings,
  ]);

/** A portal has no post, so its offset counts in metres from the line's origin. */
export const portalNode = ({ line, kilometre }: RailwayLocation): Written =>
  referenceNode(line, ["era:offsetFromKilometricPost", writeNumber(String(tidy(kilometre * 1000)), "double")]);

export function validityPairs({ start, end }: Validity): Pair[] {
  const bound = (property: string, day: string | null): Pair[] =>
    day === null ? [] : [[property, node("time:Instant", [["time:inXSDDate", literal(day, "xsd:date")]])]];
  const bounds = [...bound("time:hasBeginning", start), ...bound("time:hasEnd", end)];
  return bounds.length > 0 ? [["era:validity", node("era:TemporalFeature, time:Interval", bounds)]] : [];
}
