/** Mends for findings whose right value is plain. They are offered, and never made unasked. */
import { isDeepStrictEqual } from "node:util";
import { identify, type ParameterKey } from "../catalogue/catalogue";
import type { Content } from "../network/content";
import type { Edit, ElementKey } from "../network/draft";
import type { MacroElement, OperationalPoint, Position, SectionOfLine } from "../network/elements";
import { sectionId } from "../network/sections";
import type { Finding, FindingRule } from "../validation/findings";
import { versionsOf } from "./draft-content";

type Cause = Pick<Finding, "rule" | "parameter"> & { readonly kind?: NonNullable<Finding["element"]>["kind"] };

export const MENDED_RULES = ["swapped-coordinates", "kilometre-in-metres", "length-in-metres"] as const;

const MENDED_FIELDS: Partial<Record<FindingRule, readonly ParameterKey[]>> = {
  "swapped-coordinates": ["geographicLocation", "tunnelStart", "tunnelEnd"],
  "kilometre-in-metres": ["railwayLocation", "tunnelStart", "tunnelEnd"],
  "length-in-metres": ["sectionLength"],
};

/** Only an element's own fields. A location stated under a Table 1 number is free text, to be mended by hand. */
function mendedField({ rule, kind, parameter }: Cause): ParameterKey | undefined {
  const fields = MENDED_FIELDS[rule];
  if (!fields || !kind || !parameter) return undefined;
  if (rule === "length-in-metres") return "sectionLength";
  const identified = identify(kind, parameter);
  return identified?.vocabulary === "xml" ? fields.find((key) => key === identified.parameter.key) : undefined;
}

export const hasMend = (cause: Cause): boolean => mendedField(cause) !== undefined;

/** The point or section that a finding lies on. */
export function keyOfFinding(dataset: string, { element }: Pick<Finding, "element">): ElementKey | null {
  if (!element) return null;
  const [first = "", start = "", end = ""] = element.path;
  return element.kind.startsWith("section")
    ? `section:${sectionId(dataset, { line: first, start, end })}`
    : `point:${first}`;
}

// Each mend touches only a value that is still as it was found, so none is made twice or in another version.

function exchanged<Place extends Position>(place: Place, { rule, value }: Finding): Place {
  const { latitude, longitude } = place;
  return rule === "swapped-coordinates" && value === `${latitude}, ${longitude}`
    ? { ...place, latitude: longitude, longitude: latitude }
    : place;
}

const scaled = (figure: number, { rule, value, expected }: Finding): number =>
  rule !== "swapped-coordinates" && String(figure) === value ? Number(expected) : figure;

function mendPoint(point: OperationalPoint, finding: Finding): OperationalPoint {
  return {
    ...point,
    position: exchanged(point.position, finding),
    railwayLocations: point.railwayLocations.map((place) => ({
      ...place,
      kilometre: scaled(place.kilometre, finding),
    })),
  };
}

function mendSection(section: SectionOfLine, finding: Finding, field: ParameterKey): SectionOfLine {
  if (field === "sectionLength") return { ...section, lengthKilometres: scaled(section.lengthKilometres, finding) };
  const [trackId, tunnelId] = finding.element?.path.slice(3) ?? [];
  const side = field === "tunnelStart" ? "start" : "end";
  const tracks = section.tracks.map((track) => ({
    ...track,
    tunnels: track.tunnels.map((tunnel) =>
      track.id === trackId && (tunnel.id ?? "") === tunnelId
        ? {
            ...tunnel,
            [side]: { ...exchanged(tunnel[side], finding), kilometre: scaled(tunnel[side].kilometre, finding) },
          }
        : tunnel,
    ),
  }));
  return { ...section, tracks };
}

/** One edit that mends all of the findings that it can. `subject` names their cause in the list of edits. */
export function mendEdit(dataset: string, content: Content, findings: readonly Finding[], subject: string): Edit {
  const changes = new Map<ElementKey, readonly MacroElement[]>();
  let count = 0;
  for (const finding of findings) {
    const [key, field] = [keyOfFinding(dataset, finding), mendedField({ ...finding, kind: finding.element?.kind })];
    if (!key || !field) continue;
    const mend = (versions: readonly MacroElement[]): MacroElement[] =>
      versions.map((version) =>
        version.kind === "point" ? mendPoint(version, finding) : mendSection(version, finding, field),
      );
    const found = versionsOf(content, key);
    if (isDeepStrictEqual(found, mend(found))) continue;
    changes.set(key, mend(changes.get(key) ?? found));
    count += 1;
  }
  return { summary: { action: "mend", subject, count }, changes };
}
