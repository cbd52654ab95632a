import type { PointInForce, SectionInForce, TrackInForce } from "../network/in-force";
import { onceEach } from "../network/once";
import { Answers } from "./answers";
import { assessment, bestTrack, choiceResults, type Assessment } from "./best-track";
import type { ComposedTrain } from "./composed-train";
import { Consist, type Formation } from "./consist";
import { AssessedTrack, inDirection, type SectionAssessment } from "./direction";
import { linkResult } from "./link";
import { unknown, type RuleResult } from "./outcome";
import type { Question } from "./rule";
import { POINT_RULES, STATE_RULES, type PointUse } from "./rule-book";
import { localRulesAt, nationalRules } from "./rules/national-rules";
import { dieselQuestion, tunnelDiesel } from "./rules/tunnel-diesel";
import { fireQuestion, tunnelFire } from "./rules/tunnel-fire";
import { sheetsOf } from "./sheets";

export { runsThatWay, type SectionAssessment } from "./direction";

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
    const tracks = section.tracks.map((track) => this.track(track, section, state));
    return (forward) => inDirection(tracks, forward, general);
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

  private track(track: TrackInForce, { tracks }: SectionInForce, state: string): AssessedTrack {
    const answers = this.answersAt(state, track);
    const { shared, own } = sheetsOf(track, tracks, state);
    const parts = shared.map((sheet) => answers.toSharedSheet(sheet));
    parts.push(answers.toSheet(own));
    if (answers.formation.results.length > 0) parts.push(assessment(answers.formation.results));
    if (track.outdated) parts.push(assessment([{ rule: "validity", ...unknown("register", "outdated-track") }]));
    return new AssessedTrack(track, parts);
  }

  private answersAt(state: string, track?: TrackInForce): Answers {
    const formation = this.consist.at(state, track);
    let answers = this.answers.get(formation);
    if (!answers) this.answers.set(formation, (answers = new Answers(formation)));
    return answers;
  }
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

function validityResults({ dataset, hasOutdatedEnd }: SectionInForce): RuleResult[] {
  if (dataset.lapsedAfter)
    return [{ rule: "validity", ...unknown("register", "lapsed"), registerValue: dataset.lapsedAfter }];
  return hasOutdatedEnd ? [{ rule: "validity", ...unknown("register", "outdated-point") }] : [];
}
