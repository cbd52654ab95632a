/** From a section's tracks to its result in one direction. */
import type { TrackInForce } from "../network/in-force";
import { assessment, bestTrack, choiceResults, type Assessment, type TrackAssessment } from "./best-track";
import { rankOf, unknown, worstOf, type Outcome, type RuleResult } from "./outcome";

export interface SectionAssessment extends Assessment {
  /** The track that the results are about. Null on a link. */
  readonly track: TrackInForce | null;
  /** It runs against that track's normal direction. */
  readonly opposite: boolean;
}

/** A search meets many more tracks than a route has, so their results are put together only when asked for. */
export class AssessedTrack implements TrackAssessment {
  readonly id: string;
  readonly outcome: Outcome;
  private joined?: RuleResult[];

  constructor(
    readonly track: TrackInForce,
    private readonly parts: readonly Assessment[],
  ) {
    this.id = track.id;
    this.outcome = worstOf(parts).outcome;
  }

  get results(): readonly RuleResult[] {
    return (this.joined ??= new Array<RuleResult>().concat(...this.parts.map(({ results }) => results)));
  }
}

/** Its outcome is certain whichever track is chosen, so the choice waits until it is asked for. */
class Unchosen implements SectionAssessment {
  readonly opposite = false;
  private chosen?: SectionAssessment;

  constructor(
    readonly outcome: Outcome,
    private readonly choose: () => SectionAssessment,
  ) {}

  get track(): TrackInForce | null {
    return (this.chosen ??= this.choose()).track;
  }

  get results(): readonly RuleResult[] {
    return (this.chosen ??= this.choose()).results;
  }
}

/** A track whose direction is unknown is nobody's normal one. */
export const runsThatWay = ({ direction }: TrackInForce, forward: boolean): boolean =>
  direction === "both" || direction === (forward ? "forward" : "backward");

const directionResult = (track: TrackInForce): RuleResult => ({
  rule: "running-direction",
  ...unknown("register", track.direction === "unknown" ? "no-direction" : "opposite-track"),
});

function onBestTrack(
  tracks: readonly AssessedTrack[],
  forward: boolean,
  general: readonly RuleResult[],
): SectionAssessment {
  const own = tracks.filter(({ track }) => runsThatWay(track, forward));
  const bestOwn = bestTrack(own);
  const bestOther =
    bestOwn && bestOwn.outcome !== "fail" ? undefined : bestTrack(tracks.filter((track) => !own.includes(track)));
  const opposite = bestOther !== undefined && (bestOwn === undefined || bestOther.outcome !== "fail");
  const chosen = opposite ? bestOther : bestOwn;
  if (!chosen) {
    const noTrack = { rule: "running-direction", ...unknown("register", "no-direction") };
    return { ...assessment([noTrack, ...general]), track: null, opposite: false };
  }
  const remarks = opposite ? [directionResult(chosen.track)] : choiceResults(chosen, own);
  const { outcome } = worstOf([chosen, ...remarks, ...general]);
  return { outcome, results: chosen.results.concat(remarks, general), track: chosen.track, opposite };
}

export function inDirection(
  tracks: readonly AssessedTrack[],
  forward: boolean,
  general: readonly RuleResult[],
): SectionAssessment {
  let bestOwn: AssessedTrack | undefined;
  for (const one of tracks)
    if (runsThatWay(one.track, forward) && (!bestOwn || rankOf(one.outcome) > rankOf(bestOwn.outcome))) bestOwn = one;
  const choose = (): SectionAssessment => onBestTrack(tracks, forward, general);
  if (bestOwn?.outcome === "unknown")
    return new Unchosen(general.some(({ outcome }) => outcome === "fail") ? "fail" : "unknown", choose);
  return bestOwn && tracks.every(({ outcome }) => outcome === "fail") ? new Unchosen("fail", choose) : choose();
}
