import type { PointInForce, SectionInForce, TrackInForce } from "../network/in-force";
import { listed } from "./offers";
import { condition, fail, passes, rankOf, unknown, worstOf, type Judgement, type Outcome } from "./outcome";
import type { Question } from "./rule";
import { RULES } from "./rule-book";
import { fireQuestion, tunnelFire } from "./rules/tunnel-fire";
import type { Train } from "./train";

export interface RuleResult extends Judgement {
  readonly rule: string;
}

/** The result for a track, a section in one direction, or a point. */
export interface Assessment {
  readonly outcome: Outcome;
  readonly results: readonly RuleResult[];
}

export interface SectionAssessment extends Assessment {
  /** The track that the results are about. Null on a link. */
  readonly track: TrackInForce | null;
  /** It runs against that track's normal direction. */
  readonly opposite: boolean;
}

const assessment = (results: readonly RuleResult[]): Assessment => ({ outcome: worstOf(results).outcome, results });

const QUESTIONS = new WeakMap<TrackInForce, readonly Question[]>();

function questionsFor(track: TrackInForce): readonly Question[] {
  const questions = QUESTIONS.get(track) ?? RULES.map((rule) => rule.questionFor(track));
  QUESTIONS.set(track, questions);
  return questions;
}

/** A track whose direction is unknown is nobody's normal one. */
export const runsThatWay = ({ direction }: TrackInForce, forward: boolean): boolean =>
  direction === "both" || direction === (forward ? "forward" : "backward");

/** Judges one train. The search and the report both ask it, so they cannot disagree. */
export class Assessor {
  private readonly answers = new Map<Question, RuleResult>();

  constructor(private readonly train: Train) {}

  /** A section's result is its best whole track, never the best of each rule. */
  section(
    section: SectionInForce,
    forward: boolean,
    [start, end]: readonly [PointInForce, PointInForce],
  ): SectionAssessment {
    const validity = validityResults(section);
    if (section.link) return { ...assessment([linkResult(start, end), ...validity]), track: null, opposite: false };

    const assessed = section.tracks.map((track) => ({ track, ...this.track(track) }));
    const own = assessed.filter(({ track }) => runsThatWay(track, forward));
    const [bestOwn, bestOther] = [best(own), best(assessed.filter((candidate) => !own.includes(candidate)))];
    const opposite =
      bestOther !== undefined &&
      (bestOwn === undefined || (bestOwn.outcome === "fail" && bestOther.outcome !== "fail"));
    const chosen = opposite ? bestOther : bestOwn;
    if (!chosen)
      return {
        ...assessment([{ rule: "running-direction", ...unknown("register", "no-direction") }, ...validity]),
        track: null,
        opposite: false,
      };

    const { track } = chosen;
    const remark = opposite
      ? [directionResult(track)]
      : choiceResults(
          chosen,
          own.map((other) => ({ ...other, id: other.track.id })),
        );
    return { ...assessment([...chosen.results, ...remark, ...validity]), track, opposite };
  }

  /** Only tunnels are checked at a point. The register does not say which of its tracks a train takes. */
  point({ descriptions }: PointInForce): Assessment {
    const results = descriptions
      .filter(({ tracks }) => tracks.some(({ tunnels }) => tunnels.length > 0))
      .flatMap(({ tracks }) => {
        const assessed = tracks.map(({ id, tunnels, values }) => ({
          id,
          ...assessment([{ rule: tunnelFire.id, ...fireQuestion(tunnels, values)(this.train) }]),
        }));
        const chosen = best(assessed);
        return chosen ? [...chosen.results, ...choiceResults(chosen, assessed)] : [];
      });
    return assessment(results);
  }

  private track(track: TrackInForce): Assessment {
    const results = questionsFor(track).map((question, index) => {
      const known = this.answers.get(question);
      if (known) return known;
      const result = { rule: RULES[index]?.id ?? "", ...question(this.train) };
      this.answers.set(question, result);
      return result;
    });
    return assessment(
      track.outdated ? [...results, { rule: "validity", ...unknown("register", "outdated-track") }] : results,
    );
  }
}

const gradeOf = (judged: Assessment): number => (passes(judged) ? rankOf("pass") : rankOf(judged.outcome));

const speedOf = ({ results }: Assessment): number =>
  Math.min(Number.MAX_SAFE_INTEGER, ...results.flatMap(({ speed }) => speed ?? []));

/** The best outcome. Of equals, the one with the fewest results that are as bad, and then the fastest. */
function best<Judged extends Assessment>(candidates: readonly Judged[]): Judged | undefined {
  if (candidates.length < 2) return candidates[0];
  const faults = ({ results, outcome }: Judged): number =>
    results.filter((result) => result.outcome === outcome && !passes(result)).length;
  return candidates.toSorted((a, b) => gradeOf(b) - gradeOf(a) || faults(a) - faults(b) || speedOf(b) - speedOf(a))[0];
}

const conditionsOf = ({ results }: Assessment): string[] =>
  results.filter(({ outcome }) => outcome === "condition").map(({ reason, speed }) => [reason, speed].join());

/** Where the tracks differ, the result holds only on some, and these are named. */
function choiceResults(
  chosen: Assessment,
  all: readonly (Assessment & { readonly id: string | null })[],
): RuleResult[] {
  if (all.length < 2 || chosen.outcome === "fail") return [];
  const told = conditionsOf(chosen);
  const worse = all.filter(
    (other) => gradeOf(other) < gradeOf(chosen) || conditionsOf(other).some((one) => !told.includes(one)),
  );
  if (worse.length === 0) return [];
  const usable = new Set(all.flatMap(({ id }) => (id === null || worse.some((other) => other.id === id) ? [] : [id])));
  const judgement =
    usable.size > 0
      ? { ...condition("some-tracks"), registerValue: [...usable].join(", ") }
      : unknown("register", "tracks-alike");
  return [{ rule: "track-choice", ...judgement }];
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

/** The gauges of the tracks that meet at a point. Undefined unless every one of them is known. */
function gaugesAt({ sections, descriptions }: PointInForce): string[] | undefined {
  const running = sections
    .filter(({ link }) => !link)
    .flatMap(({ tracks }) => tracks.map(({ values }) => listed(values.infrastructure, "trackGauge")));
  const within = descriptions.flatMap(({ tracks }) =>
    tracks.flatMap(({ values }) => listed(values, "trackGauge") ?? []),
  );
  const lists = [...running, ...within];
  return lists.length > 0 && lists.every((list) => list?.complete)
    ? [...new Set(lists.flatMap((list) => list?.labels ?? []))]
    : undefined;
}

/** A link never passes and inherits nothing. */
function linkResult(start: PointInForce, end: PointInForce): RuleResult {
  const [here, there] = [gaugesAt(start), gaugesAt(end)];
  if (!here || !there || here.some((gauge) => there.includes(gauge)))
    return { rule: "link", ...unknown("link", "link") };
  return {
    rule: "track-gauge",
    ...fail("link-gauges"),
    registerValue: `${here.join(", ")} mm / ${there.join(", ")} mm`,
  };
}
