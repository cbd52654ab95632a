/** A decision makes a condition of an unknown. It makes nothing pass, and leaves every other result alone. */
import { runsThatWay } from "../../compatibility/assessor";
import { condition, unknown, type RuleResult } from "../../compatibility/outcome";
import type { CitedDecision } from "../../language/route-words";
import type { TrackInForce } from "../../network/in-force";
import type { IsoDate } from "../../network/validity";
import type { Doubt } from "../../retrieval/open-questions/doubts";
import type { DecidedResult } from "../../retrieval/routes/stretches";
import type { SectionStep, Step, Trace } from "../../retrieval/routes/trace";
import type { DecisionBook, Outdated } from "./decision-book";
import { groundsOf, onTrack, tracksBeside } from "./grounds";

export interface Decided {
  readonly trace: Trace;
  /** Those that were used. */
  readonly decisions: readonly CitedDecision[];
  readonly outdated: (doubt: Doubt) => Outdated | undefined;
}

const TRACK_CHOICE = "track-choice";

function decidedResult(was: RuleResult, { id }: CitedDecision): DecidedResult {
  const { rule, speed, trainValue, registerValue, vehicle } = was;
  return { rule, ...condition("decided"), speed, trainValue, registerValue, vehicle, decision: id, was };
}

const conditionsBeneath = ({ rule, beneath = [] }: RuleResult): RuleResult[] =>
  beneath.map((judgement) => ({ ...judgement, rule }));

/** Names the tracks that remain, of those that the check itself had left. Null where that says nothing new. */
function narrowedChoice(step: SectionStep, judged: TrackInForce, barred: readonly TrackInForce[]): RuleResult | null {
  const before = step.results.find(({ rule }) => rule === TRACK_CHOICE);
  if (barred.length === 0 || before?.outcome === "unknown") return null;
  if (barred.some(({ id }) => id === judged.id)) return { rule: TRACK_CHOICE, ...unknown("register", "tracks-alike") };
  const allowed = before?.registerValue?.split(", ");
  const usable = tracksBeside(step)
    .map(({ id }) => id)
    .filter((id) => !barred.some((track) => track.id === id) && (allowed?.includes(id) ?? true));
  const registerValue = [...new Set([judged.id, ...usable])].sort().join(", ");
  return { rule: TRACK_CHOICE, ...condition("some-tracks"), registerValue };
}

export function applyDecisions(trace: Trace, book: DecisionBook, date: IsoDate): Decided {
  const used = new Set<CitedDecision>();
  const covering = (doubt: Doubt): CitedDecision | undefined =>
    doubt.result.outcome === "unknown" && book.knows(doubt.result.rule)
      ? book.covering(groundsOf(doubt, date))
      : undefined;

  function decide(step: Step, result: RuleResult): RuleResult {
    const decision = covering({ step, result });
    if (!decision) return result;
    used.add(decision);
    return decidedResult(result, decision);
  }

  /** The tracks for which the decisions on the judged one do not hold. */
  function barredTracks(step: SectionStep, judged: TrackInForce, closed: readonly RuleResult[]): TrackInForce[] {
    if (!runsThatWay(judged, step.forward)) return step.section.tracks.filter((track) => track !== judged);
    const doubts = closed.map((result) => ({ step, result }));
    return tracksBeside(step).filter((track) =>
      doubts.some((doubt) => covering(onTrack(step, doubt, track)) !== covering(doubt)),
    );
  }

  const steps = trace.steps.map((step): Step => {
    const results = step.results.map((result) => decide(step, result));
    const closed = step.results.filter((result, index) => result !== results[index]);
    if (closed.length === 0) return step;
    results.push(...closed.flatMap(conditionsBeneath));
    if (step.kind === "point" || !step.track) return { ...step, results };
    const choice = narrowedChoice(step, step.track, barredTracks(step, step.track, closed));
    if (!choice) return { ...step, results };
    return { ...step, results: [...results.filter(({ rule }) => rule !== TRACK_CHOICE), decide(step, choice)] };
  });

  return {
    trace: { ...trace, steps },
    decisions: [...used],
    outdated: (doubt) => (book.knows(doubt.result.rule) ? book.outdatedBy(groundsOf(doubt, date)) : undefined),
  };
}
