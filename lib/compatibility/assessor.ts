import type { PointInForce, SectionInForce, TrackInForce } from "../network/in-force";
import { assessment, bestTrack, choiceResults, type Assessment, type TrackAssessment } from "./best-track";
import type { ComposedTrain } from "./composed-train";
import { Consist, type Formation } from "./consist";
import { linkResult } from "./link";
import { unknown, type RuleResult } from "./outcome";
import type { Question } from "./rule";
import { POINT_RULES, STATE_RULES, TRACK_RULES, type PointUse } from "./rule-book";
import type { RuleFacts } from "./rule-facts";
import { fireQuestion, tunnelFire } from "./rules/tunnel-fire";

export interface SectionAssessment extends Assessment {
  /** The track that the results are about. Null on a link. */
  readonly track: TrackInForce | null;
  /** It runs against that track's normal direction. */
  readonly opposite: boolean;
}

interface AssessedTrack extends TrackAssessment {
  readonly track: TrackInForce;
}

const QUESTIONS = new WeakMap<TrackInForce, readonly Question[]>();

function questionsFor(track: TrackInForce): readonly Question[] {
  let questions = QUESTIONS.get(track);
  if (!questions) QUESTIONS.set(track, (questions = TRACK_RULES.map((rule) => rule.questionFor(track))));
  return questions;
}

/** A track whose direction is unknown is nobody's normal one. */
export const runsThatWay = ({ direction }: TrackInForce, forward: boolean): boolean =>
  direction === "both" || direction === (forward ? "forward" : "backward");

/** One formation's answers. Each distinct question is put once. */
class Answers {
  private readonly known = new Map<Question, RuleResult>();

  constructor(readonly formation: Formation) {}

  to(rule: RuleFacts, question: Question): RuleResult {
    let result = this.known.get(question);
    // Two rules may share a question, such as the one that never applies.
    if (result?.rule !== rule.id) this.known.set(question, (result = this.formation.judge(rule, question)));
    return result;
  }
}

/** Judges one train. The search and the report both ask it, so they cannot disagree. */
export class Assessor {
  readonly consist: Consist;
  private readonly answers = new Map<Formation, Answers>();

  constructor(train: ComposedTrain) {
    this.consist = new Consist(train);
  }

  /** Judges the section's tracks once, for either direction. */
  section(
    section: SectionInForce,
    [start, end]: readonly [PointInForce, PointInForce],
  ): (forward: boolean) => SectionAssessment {
    const { state } = section.dataset.release;
    const answers = this.answersAt(state);
    const general = [
      ...STATE_RULES.map((rule) => answers.to(rule, rule.questionIn(state))),
      ...validityResults(section),
    ];
    if (section.link) {
      const link = { ...assessment([linkResult(start, end), ...general]), track: null, opposite: false };
      return () => link;
    }
    const tracks = section.tracks.map((track) => this.track(track, state));
    return (forward) => inDirection(tracks, forward, general);
  }

  /** The register does not say which of a point's tracks a train takes. */
  point(point: PointInForce, use: PointUse = "passing"): Assessment {
    const answers = this.answersAt(point.state);
    const results = POINT_RULES[use].map((rule) => answers.to(rule, rule.questionAt(point)));
    return assessment(use === "passing" ? [...results, ...tunnelResults(point, answers.formation)] : results);
  }

  private track(track: TrackInForce, state: string): AssessedTrack {
    const [answers, questions] = [this.answersAt(state, track), questionsFor(track)];
    const results = TRACK_RULES.map((rule, index) => answers.to(rule, questions[index] ?? rule.questionFor(track)));
    results.push(...answers.formation.results);
    if (track.outdated) results.push({ rule: "validity", ...unknown("register", "outdated-track") });
    return { id: track.id, track, outcome: assessment(results).outcome, results };
  }

  private answersAt(state: string, track?: TrackInForce): Answers {
    const formation = this.consist.at(state, track);
    let answers = this.answers.get(formation);
    if (!answers) this.answers.set(formation, (answers = new Answers(formation)));
    return answers;
  }
}

function inDirection(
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
  const { outcome, results } = assessment(chosen.results.concat(remarks, general));
  return { outcome, results, track: chosen.track, opposite };
}

function tunnelResults({ descriptions }: PointInForce, formation: Formation): RuleResult[] {
  return descriptions
    .filter(({ tracks }) => tracks.some(({ tunnels }) => tunnels.length > 0))
    .flatMap(({ tracks }) => {
      const assessed = tracks.map(({ id, tunnels, values }) => ({
        id,
        ...assessment([formation.judge(tunnelFire, fireQuestion(tunnels, values))]),
      }));
      const chosen = bestTrack(assessed);
      return chosen ? [...chosen.results, ...choiceResults(chosen, assessed)] : [];
    });
}

const directionResult = (track: TrackInForce): RuleResult => ({
  rule: "running-direction",
  ...unknown("register", track.direction === "unknown" ? "no-direction" : "opposite-track"),
});

function validityResults({ dataset, hasOutdatedEnd }: SectionInForce): RuleResult[] {
  if (dataset.lapsedAfter)
    return [{ rule: "validity", ...unknown("register", "lapsed"), registerValue: dataset.lapsedAfter }];
  return hasOutdatedEnd ? [{ rule: "validity", ...unknown("register", "outdated-point") }] : [];
}
