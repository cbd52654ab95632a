import type { MacroElement } from "../network/elements";
import type { IsoDate } from "../network/validity";
import type { StatePlan } from "./plan";
import { legKilometres, shareOut, stateNetwork } from "./state-network";
import { STATES } from "./states/states";

export interface GeneratedRelease {
  readonly state: string;
  readonly version: string;
  readonly effectiveFrom: IsoDate;
  /** Makes the elements afresh, and the same, at each call. */
  elements(): Iterable<MacroElement>;
}

export interface NetworkOptions {
  /** How many distinct points the latest releases have together. By default, just the real places. */
  readonly points?: number;
  /** Varies the invented places and the lesser values. The planned lines stay as they are. */
  readonly seed?: number;
}

const realPoints = (states: readonly StatePlan[]): number =>
  new Set(states.flatMap((state) => state.lines.flatMap((line) => line.towns))).size;

const FEWEST_POINTS = realPoints(STATES.slice(0, 1));
/** Keeps every id within the twelve characters that the XML allows. */
const MOST_POINTS = 2_000_000;

/**
 * A network at real European towns with invented values, as releases in order of publication.
 * A smaller one has fewer states. A larger one has invented villages and branch lines as well.
 */
export function generateNetwork({ points = realPoints(STATES), seed = 1 }: NetworkOptions = {}): GeneratedRelease[] {
  if (!Number.isInteger(points) || points < FEWEST_POINTS || points > MOST_POINTS) {
    throw new RangeError(`points must be a whole number from ${FEWEST_POINTS} to ${MOST_POINTS}, not ${points}.`);
  }
  const states = STATES.filter((_, index) => realPoints(STATES.slice(0, index + 1)) <= points);
  const lengths = states.map((state) => legKilometres(state).reduce((a, b) => a + b, 0));
  const villages = shareOut(points - realPoints(states), lengths);
  return states
    .flatMap((state, index) => releasesOf(state, villages[index] ?? 0, seed))
    .sort((a, b) => a.effectiveFrom.localeCompare(b.effectiveFrom));
}

function releasesOf(state: StatePlan, villages: number, seed: number): GeneratedRelease[] {
  const { code, vocabulary = "xml", releases } = state;
  return releases.map((effectiveFrom, index) => ({
    state: code,
    version: `${index + 1}.0`,
    effectiveFrom,
    elements: () => stateNetwork({ state, vocabulary, seed, effectiveFrom, replacedOn: releases[index + 1] }, villages),
  }));
}

/** The last release of each state. */
export const latestReleases = (releases: readonly GeneratedRelease[]): GeneratedRelease[] => [
  ...new Map(releases.map((release) => [release.state, release])).values(),
];
