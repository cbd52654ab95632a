import type { Feature, LineString, Point } from "geojson";
import type { ParameterKey } from "../../catalogue/catalogue";
import type { CodeList } from "../../catalogue/code-list";
import { operationalPointTypes, sectionNatures } from "../../catalogue/lists/general";
import type { AnyElement, Coded, OperationalPoint, Position, SectionOfLine } from "../../network/elements";
import { sectionId } from "../../network/sections";
import { allBeneath, entriesOf, valueColumns } from "./columns";

/** Flat, and each column always of one type, so that a GIS shows them as a table. */
export type Columns = Record<string, string | number | null>;

/** RFC 7946, section 3.1.1: longitude comes first. */
const coordinatesOf = ({ latitude, longitude }: Position): number[] => [longitude, latitude];

const labelIn = (list: CodeList, { code }: Coded): string => list.byCode(code)?.label ?? code;

const figuresOf = (elements: readonly AnyElement[], key: ParameterKey): number[] =>
  elements
    .flatMap(entriesOf)
    .flatMap(({ parameter, datum }) => (parameter?.key === key && datum?.kind === "number" ? [datum.number] : []));

const highest = (figures: readonly number[]): number | null => (figures.length > 0 ? Math.max(...figures) : null);

/** An operational point with the values of its tracks, platforms and sidings. It lies where it is stated, unless told. */
export function pointFeature(
  dataset: string,
  point: OperationalPoint,
  position: Position = point.position,
): Feature<Point, Columns> {
  const platforms = allBeneath(point).filter((element) => element.kind === "platform");
  const own: Columns = {
    kind: point.kind,
    dataset,
    name: point.name,
    pointType: labelIn(operationalPointTypes, point.type),
    validFrom: point.validity.start,
    validTo: point.validity.end,
    lines: [...new Set(point.railwayLocations.map(({ line }) => line))].join("; "),
    tracks: point.tracks.length,
    platforms: new Set(platforms.map(({ id }) => id)).size,
    sidings: point.sidings.length,
    longestPlatformMetres: highest(figuresOf(platforms, "platformLength")),
  };
  return {
    type: "Feature",
    id: point.id,
    geometry: { type: "Point", coordinates: coordinatesOf(position) },
    properties: withValues(own, valueColumns(point)),
  };
}

/** A section of line as a straight line between its ends. It has no geometry if one of them is not known. */
export function sectionFeature(
  dataset: string,
  section: SectionOfLine,
  start: Position | undefined,
  end: Position | undefined,
): Feature<LineString | null, Columns> {
  const own: Columns = {
    kind: section.kind,
    dataset,
    line: section.line,
    start: section.start,
    end: section.end,
    manager: section.manager,
    nature: labelIn(sectionNatures, section.nature),
    validFrom: section.validity.start,
    validTo: section.validity.end,
    lengthKilometres: section.lengthKilometres,
    tracks: section.tracks.length,
    highestSpeedKmh: highest(figuresOf(section.tracks, "maxSpeed")),
  };
  return {
    type: "Feature",
    id: sectionId(dataset, section),
    geometry: start && end ? { type: "LineString", coordinates: [start, end].map(coordinatesOf) } : null,
    properties: withValues(own, valueColumns(section)),
  };
}

/** The feature's own columns come first, and no parameter of the same name displaces one. */
const withValues = (own: Columns, values: Columns): Columns => ({ ...own, ...values, ...own });
