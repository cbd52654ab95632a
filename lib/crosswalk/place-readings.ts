import type { ParameterKey } from "../catalogue/catalogue";
import type { GradientStep } from "../catalogue/datum";
import type { Position, SectionOfLine } from "../network/elements";
import { runningDirection } from "../network/sections";
import type { PointPlace, Reading, Surroundings, Written } from "./reading";
import type { StatedElement } from "./stated-element";
import { labelOf, writeKilometre, type UsableEntry } from "./write-value";

type End = "start" | "end";

const writePlace = ({ latitude, longitude }: Position, kilometre: number, line: string): string =>
  `${latitude} ${longitude} ${writeKilometre(kilometre, line)}`;

export const kilometresOn = (line: string, point: Pick<PointPlace, "railwayLocations">): number[] =>
  point.railwayLocations.filter((place) => place.line === line).map((place) => place.kilometre);

const sectionOf = ({ root }: StatedElement): SectionOfLine | undefined => (root.kind === "section" ? root : undefined);

/** A track starts where its normal running direction starts. */
function sectionEndAt(end: End, { element }: StatedElement): End {
  const reversed = element.kind === "section-track" && runningDirection(element) === "backward";
  return reversed === (end === "start") ? "end" : "start";
}

function placeOfEnd(end: End, { stated, pointById }: Surroundings): { point?: PointPlace; kilometre?: number } {
  const section = sectionOf(stated);
  const point = section && pointById(section[sectionEndAt(end, stated)]);
  return { point, kilometre: point && kilometresOn(section.line, point)[0] };
}

const trackEnd = (
  end: End,
  write: (place: ReturnType<typeof placeOfEnd>, line: string) => string | undefined,
): Reading => ({
  sources: (stated) =>
    stated.parent?.values.entries(sectionEndAt(end, stated) === "start" ? "sectionStart" : "sectionEnd") ?? [],
  write: (sources, surroundings) =>
    sources.map(
      (entry) =>
        write(placeOfEnd(end, surroundings), sectionOf(surroundings.stated)?.line ?? "") ?? {
          unmatched: labelOf(entry),
        },
    ),
});

const placeOfTrackEnd = (end: End): Reading =>
  trackEnd(end, ({ point, kilometre }, line) =>
    point && kilometre !== undefined ? writePlace(point.position, kilometre, line) : undefined,
  );

const portal = (end: End): Reading => ({
  sources: ({ values }) => values.entries(end === "start" ? "tunnelStart" : "tunnelEnd"),
  write: (_, { stated }) =>
    stated.element.kind === "section-tunnel"
      ? [writePlace(stated.element[end], stated.element[end].kilometre, sectionOf(stated)?.line ?? "")]
      : [],
});

function writePointLocations(sources: readonly UsableEntry[], { stated: { element } }: Surroundings): Written[] {
  return element.kind === "point" && element.railwayLocations.length > 0
    ? element.railwayLocations.map(({ kilometre, line }) => writePlace(element.position, kilometre, line))
    : sources.map((entry) => ({ unmatched: labelOf(entry) }));
}

const isPlaced = (step: GradientStep): step is GradientStep & { readonly kilometre: number } => step.kilometre !== null;

const writeGradient = (gradient: number): string =>
  Number.isInteger(gradient) ? (gradient + 0).toFixed(1) : String(gradient);

/** The XML's steps and signs follow rising kilometres; those of Table 1 follow the normal running direction. */
function writeGradientChain(sources: readonly UsableEntry[], surroundings: Surroundings): Written[] {
  const steps = sources.flatMap(({ datum }) => (datum.kind === "gradients" ? datum.steps : []));
  const distinct = [
    ...new Map(steps.map((step) => [`${step.millimetresPerMetre} ${step.kilometre ?? ""}`, step])).values(),
  ];
  const from = placeOfEnd("start", surroundings).kilometre;
  const to = placeOfEnd("end", surroundings).kilometre;
  // Without both kilometres the signs are unknown, and without places the order is.
  if (from === undefined || to === undefined || (distinct.length > 1 && !distinct.every(isPlaced)))
    return sources.map((entry) => ({ unmatched: labelOf(entry) }));

  const line = sectionOf(surroundings.stated)?.line ?? "";
  const chain = distinct
    .toSorted((a, b) => (a.kilometre ?? 0) - (b.kilometre ?? 0))
    .flatMap(({ millimetresPerMetre, kilometre }, index) => [
      ...(index > 0 && kilometre !== null ? [`(${writeKilometre(kilometre, line)})`] : []),
      writeGradient(to < from ? -millimetresPerMetre : millimetresPerMetre),
    ]);
  return [(to < from ? chain.reverse() : chain).join(" ")];
}

/** The readings that need to know where an element lies. */
export const PLACE_READINGS: Partial<Record<ParameterKey, Reading>> = {
  trackStart: placeOfTrackEnd("start"),
  trackEnd: placeOfTrackEnd("end"),
  trackStartPoint: trackEnd("start", ({ point }) => point?.name),
  trackEndPoint: trackEnd("end", ({ point }) => point?.name),
  tunnelStart: portal("start"),
  tunnelEnd: portal("end"),
  pointLocation: { write: writePointLocations },
  gradientProfile: { write: writeGradientChain },
};
