import type { PointPlace } from "../../crosswalk/reading";
import { isKnownState } from "../../network/states";
import { hasEnded, inForce, isValidOn, overlap, type IsoDate } from "../../network/validity";
import { metresBetween } from "../distance";
import type { Finding } from "../findings";
import { findingAt } from "../flaw";
import {
  MOST_VERSIONS,
  placeOfPoint,
  placeOfSection,
  type Outline,
  type PointVersion,
  type SectionVersion,
} from "../outline";
import { sectionEnds } from "./section-ends";

/** Looks at a whole dataset. */
export type DatasetRule = (
  outline: Outline,
  dataset: { readonly state: string; readonly today: IsoDate },
) => Iterable<Finding>;

/** Two entries this close describe one place. */
const SAME_PLACE_METRES = 100;

const allSections = ({ sections }: Outline): SectionVersion[] => [...sections.values()].flat();

/** The point as a section meets it. Entries for one place that are valid together form one node. */
function pointFor(
  { validity }: SectionVersion,
  versions: readonly PointVersion[],
  today: IsoDate,
): PointPlace | undefined {
  if (versions.length < 2) return versions[0];
  const together = versions.filter((point) => overlap(point.validity, validity));
  const point = inForce(together, today)[0] ?? together.at(-1) ?? versions[0];
  const railwayLocations = (together.length > 0 ? together : versions).flatMap((version) => version.railwayLocations);
  return point && { ...point, railwayLocations };
}

const ends: DatasetRule = function* (outline, { state, today }) {
  for (const section of allSections(outline)) {
    const pointById = (id: string): PointPlace | undefined => pointFor(section, outline.points.get(id) ?? [], today);
    for (const flaw of sectionEnds(section, state, pointById)) yield findingAt(placeOfSection(section), flaw);
  }
};

const endPointNotValid: DatasetRule = function* (outline, { today }) {
  const isValid = ({ validity }: PointVersion | SectionVersion): boolean => isValidOn(validity, today);
  const isOut = (id: string): boolean => outline.points.get(id)?.some(isValid) === false;
  for (const section of allSections(outline).filter(isValid)) {
    const { start, end } = section;
    if (isOut(start)) yield { rule: "end-point-not-valid", ...placeOfSection(section), value: start };
    if (end !== start && isOut(end)) yield { rule: "end-point-not-valid", ...placeOfSection(section), value: end };
  }
};

const withSeveral = <Version>(versions: ReadonlyMap<string, Version[]>): Version[][] =>
  [...versions.values()].filter(({ length }) => length > 1);

const duplicatePoints: DatasetRule = function* ({ points }) {
  for (const versions of withSeveral(points))
    for (const [index, point] of versions.entries()) {
      const earlier = versions.slice(0, index).filter(({ validity }) => overlap(validity, point.validity));
      const rival = earlier.find(
        ({ validity, position }) =>
          validity.start === point.validity.start &&
          validity.end === point.validity.end &&
          metresBetween(position, point.position) > SAME_PLACE_METRES,
      );
      const [value, expected] = [point, rival].map(
        (one) => one && `${one.position.latitude}, ${one.position.longitude}`,
      );
      if (rival) yield { rule: "conflicting-points", ...placeOfPoint(point), value, expected };
      else if (earlier.length > 0) yield { rule: "duplicate-point", ...placeOfPoint(point), value: point.id };
    }
};

const duplicateSections: DatasetRule = function* ({ sections }) {
  for (const versions of withSeveral(sections))
    for (const [index, section] of versions.entries())
      if (versions.some(({ validity }, other) => other < index && overlap(validity, section.validity)))
        yield { rule: "duplicate-section", ...placeOfSection(section) };
};

const tooManyVersions: DatasetRule = ({ points, sections }) => {
  const surplusOf = <Version>(all: ReadonlyMap<string, Version[]>): Version[] =>
    withSeveral(all).flatMap((versions) => versions.slice(MOST_VERSIONS));
  const places = [...surplusOf(points).map(placeOfPoint), ...surplusOf(sections).map(placeOfSection)];
  return places.map((place) => ({ rule: "too-many-versions", ...place, expected: String(MOST_VERSIONS) }));
};

const sharedTafCode: DatasetRule = function* ({ points }) {
  const holders = new Map<string, PointVersion>();
  for (const point of [...points.values()].flat())
    for (const value of new Set(point.tafCodes)) {
      const holder = holders.get(value);
      if (!holder) holders.set(value, point);
      else if (holder.id !== point.id && overlap(holder.validity, point.validity))
        yield { rule: "shared-taf-code", ...placeOfPoint(point), value, expected: holder.id };
    }
};

/** The groups of points that sections join, largest first. */
function connectedParts(outline: Outline): Set<string>[] {
  const neighbours = new Map<string, string[]>();
  const join = (from: string, to: string): unknown => neighbours.get(from)?.push(to) ?? neighbours.set(from, [to]);
  for (const { start, end } of allSections(outline)) {
    join(start, end);
    join(end, start);
  }
  const parts: Set<string>[] = [];
  for (const first of neighbours.keys()) {
    const part = new Set([first]);
    // Iterating a Set visits what is added on the way, and iterating a Map skips what is deleted.
    for (const id of part) {
      for (const next of neighbours.get(id) ?? []) part.add(next);
      neighbours.delete(id);
    }
    parts.push(part);
  }
  return parts.sort((a, b) => b.size - a.size);
}

const connections: DatasetRule = function* (outline) {
  const parts = connectedParts(outline);
  for (const part of parts.slice(1)) {
    const [point] = [...part].flatMap((id) => outline.points.get(id) ?? []);
    if (point) yield { rule: "unconnected-part", ...placeOfPoint(point), value: String(part.size) };
  }
  const joined = new Set(parts.flatMap((part) => [...part]));
  for (const [id, [point]] of outline.points)
    if (point && !joined.has(id)) yield { rule: "point-without-section", ...placeOfPoint(point) };
};

/** A section has ended when all of its versions have. */
const lapsedDataset: DatasetRule = function* ({ sections }, { today }) {
  let [total, ended] = [0, 0];
  for (const versions of sections.values()) {
    const kilometres = Math.max(0, versions.at(-1)?.lengthKilometres ?? 0);
    total += kilometres;
    if (versions.every(({ validity }) => hasEnded(validity, today))) ended += kilometres;
  }
  if (ended > total / 2) yield { rule: "lapsed-dataset", value: String(Math.round((100 * ended) / total)) };
};

const emptyDataset: DatasetRule = ({ points, sections }) =>
  points.size + sections.size === 0 ? [{ rule: "empty-dataset" }] : [];

const unknownState: DatasetRule = (_, { state }) =>
  isKnownState(state) ? [] : [{ rule: "unknown-state", value: state }];

export const DATASET_RULES: readonly DatasetRule[] = [
  ends,
  endPointNotValid,
  duplicatePoints,
  duplicateSections,
  tooManyVersions,
  sharedTafCode,
  connections,
  lapsedDataset,
  emptyDataset,
  unknownState,
];
