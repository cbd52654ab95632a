import type { PointInForce, SectionInForce, TrackInForce } from "../network/in-force";
import { assessment, bestTrack, choiceResults, type Assessment, type TrackAssessment } from "./best-track";
import type { ComposedTrain } from "./composed-train";
import { Consist, type Formation } from "./consist";
import { linkResult } from "./link";
import { OUTCOMES, rankOf, unknown, worstOf, type RuleResult } from "./outcome";
import type { Question } from "./rule";
import { POINT_RULES, STATE_RULES, TRACK_RULES, type PointUse } from "./rule-book";
import type { RuleFacts } from "./rule-facts";
import { localRulesAt, nationalRules } from "./rules/national-rules";
import { dieselQuestion, tunnelDiesel } from "./rules/tunnel-diesel";
import { fireQuestion, tunnelFire } from "./rules/tunnel-fire";
import { onceEach } from "./sharing";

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

function questionsFor(track: TrackInForce, state: string): readonly Question[] {
  let questions = QUESTIONS.get(track);
  if (!questions) QUESTIONS.set(track, (questions = TRACK_RULES.map((rule) => rule.questionFor(track, state))));
  return questions;
}

/** A track whose direction is unknown is nobody's normal one. */
export const runsThatWay = ({ direction }: TrackInForce, forward: boolean): boolean =>
  direction === "both" || direction === (forward ? "forward" : "backward");

interface Answer {
  readonly rule: RuleFacts;
  readonly result: RuleResult;
  /** Kept beside the result, since a whole network's tracks ask for it a million times. */
  readonly rank: number;
}

/** One formation's answers. Each distinct question is put once. */
class Answers {
  private readonly known = new Map<Question, Answer>();

  constructor(readonly formation: Formation) {}

  ranked(rule: RuleFacts, question: Question): Answer {
    let answer = this.known.get(question);
    // Two rules may share a question, such as the one that never applies.
    if (answer?.rule !== rule) {
      const result = this.formation.judge(rule, question);
      this.known.set(question, (answer = { rule, result, rank: rankOf(result.outcome) }));
    }
    return answer;
  }

  to(rule: RuleFacts, question: Question): RuleResult {
    return this.ranked(rule, question).result;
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
    if (tracks.some(({ track }) => track.direction !== "both")) return (forward) => inDirection(tracks, forward, general);
    const eitherWay = inDirection(tracks, true, general);
    return () => eitherWay;
  }

  /** The register does not say which of a point's tracks a train takes. */
  point(point: PointInForce, use: PointUse = "passing"): Assessment {
    const answers = this.answersAt(point.state);
    const results = POINT_RULES[use].map((rule) => answers.to(rule, rule.questionAt(point)));
    if (use !== "passing") return assessment(results);
    const { localRules, tunnelled } = askedAt(point);
    if (localRules) results.push(answers.to(nationalRules, localRules));
    for (const tracks of tunnelled) results.push(...tunnelResults(tracks, answers));
    return assessment(results);
  }

  private track(track: TrackInForce, state: string): AssessedTrack {
    const [answers, questions] = [this.answersAt(state, track), questionsFor(track, state)];
    const beside = [...answers.formation.results];
    if (track.outdated) beside.push({ rule: "validity", ...unknown("register", "outdated-track") });
    let worst = rankOf(worstOf(beside).outcome);
    const results = TRACK_RULES.map((rule, index) => {
      const { result, rank } = answers.ranked(rule, questions[index] ?? rule.questionFor(track, state));
      worst = Math.min(worst, rank);
      return result;
    });
    results.push(...beside);
    return { id: track.id, track, outcome: OUTCOMES[worst] ?? "unknown", results };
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
  const { outcome } = worstOf([chosen, ...remarks, ...general]);
  return { outcome, results: chosen.results.concat(remarks, general), track: chosen.track, opposite };
}

interface TunnelledTrack {
  readonly id: string | null;
  readonly fire: Question;
  readonly diesel: Question;
}

/** What only some points have: rules of their own, and tracks in tunnels. */
const askedAt = onceEach((point: PointInForce) => ({
  localRules: localRulesAt(point),
  tunnelled: point.descriptions
    .filter(({ tracks }) => tracks.some(({ tunnels }) => tunnels.length > 0))
    .map(({ tracks }) =>
      tracks.map(({ id, tunnels, values }): TunnelledTrack => {
        return { id, fire: fireQuestion(tunnels, values), diesel: dieselQuestion(tunnels, point) };
      }),
    ),
}));

function tunnelResults(tracks: readonly TunnelledTrack[], answers: Answers): RuleResult[] {
  const assessed = tracks.map(({ id, fire, diesel }) => ({
    id,
    ...assessment([answers.to(tunnelFire, fire), answers.to(tunnelDiesel, diesel)]),
  }));
  const chosen = bestTrack(assessed);
  return chosen ? [...chosen.results, ...choiceResults(chosen, assessed)] : [];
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
