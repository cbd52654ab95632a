/** Gradients as a running train meets them. */
import type { Entry } from "../../network/entries";
import type { DatasetInForce, TrackInForce } from "../../network/in-force";
import { onceEach } from "../../network/once";
import { gradientProfiles, type GradientProfile } from "../elements/gradients";
import type { KilometreRun } from "./line-kilometres";
import { metresAt, type Passage } from "./passage";
import type { Span } from "./spans";

export interface Slope {
  /** Positive is uphill in the running direction. */
  readonly millimetresPerMetre: number;
  /** False where the register leaves open which way it slopes, or where. The figure is then the steepness alone. */
  readonly signed: boolean;
}

/** 1 where signs are meant along rising kilometres, -1 where along falling ones, and 0 where that is open. */
type Sense = number;

const entriesOf = ({ values }: TrackInForce): Entry[] =>
  Object.values(values).flatMap((block) => block.entries("gradientProfile"));

const falls = ({ datum }: Entry): boolean =>
  datum?.kind === "gradients" && datum.steps.some(({ millimetresPerMetre }) => millimetresPerMetre < 0);

/** A dataset in which no line ever falls states steepness alone, as Slovakia's does. */
const givesSigns = onceEach(({ sections }: DatasetInForce) =>
  sections.some(({ tracks }) => tracks.flatMap(entriesOf).some(falls)),
);

function profilesOf({ step: { section, forward }, kilometres }: Passage): GradientProfile[] {
  const [start = null, end = null] = (forward ? kilometres : kilometres?.toReversed()) ?? [];
  return gradientProfiles(section, start, end);
}

const gradientAt = ({ steps }: GradientProfile, at: number): number =>
  steps.findLast(({ kilometre }) => kilometre !== null && kilometre <= at)?.millimetresPerMetre ?? 0;

/** Whether two tracks side by side show the same signs (1) or opposite ones (-1) in nearly all places. */
function agreement(one: GradientProfile, other: GradientProfile, [entry, exit]: KilometreRun): Sense {
  const SAMPLES = 20;
  const products = Array.from({ length: SAMPLES }, (_, index) => {
    const at = entry + ((index + 0.5) / SAMPLES) * (exit - entry);
    return gradientAt(one, at) * gradientAt(other, at);
  });
  const sum = (figures: number[]): number => figures.reduce((total, figure) => total + figure, 0);
  return Math.abs(sum(products)) > 0.8 * sum(products.map(Math.abs)) ? Math.sign(sum(products)) : 0;
}

/**
 * Table 1 gives signs in a track's normal running direction. In XML some countries do that, and others give them along
 * the kilometres. The two differ on a track that runs against the kilometres, and there its neighbour shows which is meant.
 */
function senseOf(
  passage: Passage,
  track: TrackInForce,
  run: KilometreRun,
  profiles: readonly GradientProfile[],
): Sense {
  const { section, forward } = passage.step;
  const runsUpwards = ({ direction }: TrackInForce): boolean =>
    (run[0] < run[1] === forward) !== (direction === "backward");
  const inTable1 = entriesOf(track).some(({ vocabulary }) => vocabulary === "table1");
  if (track.direction === "unknown" || !givesSigns(section.dataset)) return 0;
  if (runsUpwards(track)) return 1;
  if (inTable1) return track.direction === "both" ? 0 : -1;
  if (track.direction === "both") return 1;

  const profileOf = ({ id }: TrackInForce): GradientProfile | undefined =>
    profiles.find(({ tracks }) => tracks.includes(id));
  const neighbour = section.tracks.find((other) => other.direction !== "unknown" && runsUpwards(other));
  const [own, other] = [profileOf(track), neighbour && profileOf(neighbour)];
  return own && other ? agreement(own, other, run) : 0;
}

/** Null is where nothing is stated. */
export function slopesOn(passage: Passage): Span<Slope | null>[] {
  const { from, to, track, kilometres: run } = passage;
  const profiles = track ? profilesOf(passage) : [];
  const profile = profiles.find(({ tracks }) => track && tracks.includes(track.id));
  if (!track || !profile) return [{ from, to, value: null }];

  const { steps, placed } = profile;
  const places = steps.map(({ kilometre }) => kilometre ?? 0);
  // Some countries count the steps' kilometres from another origin than those of the points.
  const meets =
    run && Math.min(...places) < Math.max(...run) && Math.max(...places) >= Math.min(...run) - (to - from) / 1000;
  if (!run || !placed || !meets) {
    const steepest = Math.max(...steps.map(({ millimetresPerMetre }) => Math.abs(millimetresPerMetre)));
    return [{ from, to, value: { millimetresPerMetre: steepest, signed: steepest === 0 } }];
  }

  const sense = senseOf(passage, track, run, profiles) * Math.sign(run[1] - run[0]);
  const slope = (stated: number): Slope => ({
    millimetresPerMetre: sense * stated || Math.abs(stated),
    signed: sense !== 0 || stated === 0,
  });
  const bounds = [-Infinity, ...places, Infinity].map((kilometre) => metresAt(passage, run, kilometre));
  return [null, ...steps.map(({ millimetresPerMetre }) => slope(millimetresPerMetre))]
    .map((value, index) => {
      const ends = bounds.slice(index, index + 2);
      return { from: Math.min(...ends), to: Math.max(...ends), value };
    })
    .filter((span) => span.to > span.from)
    .sort((a, b) => a.from - b.from);
}
