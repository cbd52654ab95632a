/** Joins a change of supply to the system separation at which it happens. */
import type { Entry } from "../entry";
import type { Place } from "../places";
import type { Site } from "../sites";
import { changingTo, separationEntries, type SeparationEntry } from "./separations";
import { supplyEntries } from "./supply";

const contains = (outer: Place, { from, to }: Place): boolean =>
  outer.from.metres <= from.metres && to.metres <= outer.to.metres;

/** Of several, the register does not say at which the supply changes. */
function onlySystemSeparationIn(place: Place, separations: readonly SeparationEntry[]): SeparationEntry | undefined {
  const within = separations.filter((one) => one.separates === "system" && contains(place, one.place));
  return within.length === 1 ? within[0] : undefined;
}

/** The change takes its separation's spot. Told where its section begins, it would come kilometres early. */
export function energyEntries(sites: readonly Site[]): Entry[] {
  const separations = separationEntries(sites);
  const changes = supplyEntries(sites).map((change) => {
    const { place, after, unordered, usable } = change;
    if (place.precision !== "section" || after === null || unordered.length > 0 || usable === false) return change;
    const separation = onlySystemSeparationIn(place, separations);
    if (!separation) return change;
    separations[separations.indexOf(separation)] = changingTo(separation, after);
    return separation.place.precision === "spot" ? { ...change, place: separation.place } : change;
  });
  return [...changes, ...separations];
}
