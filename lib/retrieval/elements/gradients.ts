import type { GradientStep } from "../../catalogue/datum";
import type { Entry } from "../../network/entries";
import { groupBy } from "../../network/group-by";
import type { SectionInForce, TrackInForce } from "../../network/in-force";
import { Values } from "../../network/values";

export interface GradientProfile {
  /** The ids of the tracks that have it. */
  readonly tracks: readonly string[];
  /**
   * By rising kilometre where `placed`, and otherwise in the stated order. Signs are never changed:
   * some countries give them along the kilometres, and others in the track's running direction.
   */
  readonly steps: readonly GradientStep[];
  readonly placed: boolean;
  /** Where the last step ends, if that is known. */
  readonly endKilometre: number | null;
}

/** The kilometres of a section's start and end. */
type Span = readonly [start: number, end: number] | null;

const stepsOf = (entries: readonly Entry[]): GradientStep[] =>
  entries.flatMap(({ datum }) => (datum?.kind === "gradients" ? datum.steps : []));

/** A chain of Table 1 follows the normal running direction, and names only the places between its gradients. */
function chainAlongKilometres(chain: readonly GradientStep[], span: Span, track: TrackInForce): GradientStep[] | null {
  if (!span || span[0] === span[1]) return null;
  const low = Math.min(...span);
  const places = chain.flatMap(({ kilometre }) => kilometre ?? []);
  const [first = 0, last = 0] = [places[0], places.at(-1)];
  // Two places show which way the chain runs. With fewer, the track's direction must.
  const rising = first === last ? span[0] < span[1] !== (track.direction === "backward") : first < last;
  return chain.map((step, index) => ({ ...step, kilometre: (rising ? step : chain[index + 1])?.kilometre ?? low }));
}

/** The XML's steps come in any order. A lone bare gradient holds for the whole section. */
function stepsAlongKilometres(steps: readonly GradientStep[], span: Span): GradientStep[] | null {
  const distinct = [...new Map(steps.map((step) => [JSON.stringify(step), step])).values()];
  if (distinct.every(({ kilometre }) => kilometre !== null)) return distinct;
  return span && distinct.length === 1 ? distinct.map((step) => ({ ...step, kilometre: Math.min(...span) })) : null;
}

function profileOf(track: TrackInForce, span: Span): Omit<GradientProfile, "tracks"> {
  const entries = Values.join(Object.values(track.values)).entries("gradientProfile");
  const chain = stepsOf(entries.filter(({ vocabulary }) => vocabulary === "table1"));
  const stated = chain.length > 0 ? chain : stepsOf(entries);
  const along = chain.length > 0 ? chainAlongKilometres(chain, span, track) : stepsAlongKilometres(stated, span);
  if (!along) return { steps: stated, placed: false, endKilometre: null };

  const steps = along.toSorted((a, b) => (a.kilometre ?? 0) - (b.kilometre ?? 0));
  const last = steps.at(-1)?.kilometre ?? 0;
  // Some countries count the steps' kilometres from another origin than those of the points.
  const reaches = span && Math.max(...span) > last && Math.min(...span) <= last;
  return { steps, placed: true, endKilometre: reaches ? Math.max(...span) : null };
}

/** One profile for each group of tracks that share it. */
export function gradientProfiles(
  section: SectionInForce,
  startKilometre: number | null,
  endKilometre: number | null,
): GradientProfile[] {
  const span: Span = startKilometre === null || endKilometre === null ? null : [startKilometre, endKilometre];
  const profiles = section.tracks
    .map((track) => ({ id: track.id, profile: profileOf(track, span) }))
    .filter(({ profile }) => profile.steps.length > 0);
  return Array.from(groupBy(profiles, ({ profile }) => JSON.stringify(profile)).values(), (alike) => ({
    ...alike[0].profile,
    tracks: alike.map(({ id }) => id),
  }));
}
