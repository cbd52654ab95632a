/** The first process of Table 2: may this train run from here to there? */
import {
  leavesSpeedOpen,
  VERDICTS,
  worstOf,
  type Outcome,
  type RuleResult,
  type Verdict,
} from "../../compatibility/outcome";
import { RULES_VERSION } from "../../compatibility/rule-book";
import type { Snapshot } from "../../snapshot/register";
import { citationOf, citedRelease, type Citation, type CitedRelease } from "../citation";
import type { RouteQuestion } from "./question";
import { reversalsOf, type Reversal } from "./reversals";
import { stretchesOf, type Stretch } from "./stretches";
import { tallyRules, type RuleTally } from "./tally";
import { traceRoute, type NoRoute, type SectionStep, type Trace } from "./trace";

export interface RouteSection {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly lengthMetres: number;
  /** Null without a train, as are the next three. */
  readonly outcome: Outcome | null;
  /** The track that was judged. */
  readonly track: string | null;
  /** In km/h. Null where a limit is not known. */
  readonly permittedSpeed: number | null;
  /** The train protection system that the train uses. */
  readonly protection: string | null;
}

export interface RouteCheck extends Citation {
  readonly found: boolean;
  readonly reason?: NoRoute;
  readonly lengthMetres: number;
  readonly points: readonly string[];
  /** One for each of `points`. */
  readonly places: readonly { readonly name: string; readonly latitude: number; readonly longitude: number }[];
  readonly sections: readonly RouteSection[];
  /** Where the train is likely to change ends. They change no verdict. */
  readonly reversals: readonly Reversal[];
  readonly verdict: Verdict | null;
  readonly findings: readonly Stretch[];
  /** Every rule that was asked, with what it found. */
  readonly rules: readonly RuleTally[];
  readonly rulesVersion: number;
  readonly releases: readonly CitedRelease[];
}

export function routeSection({ section, forward, track, train, results }: SectionStep): RouteSection {
  const resultOf = (rule: string): RuleResult | undefined => results.find((result) => result.rule === rule);
  const { start, end } = section.stated;
  const protection = resultOf("train-protection");
  const limitsAreKnown =
    resultOf("speed")?.speed !== undefined && resultOf("load")?.speed !== undefined && !results.some(leavesSpeedOpen);
  return {
    id: section.id,
    from: forward ? start : end,
    to: forward ? end : start,
    lengthMetres: section.lengthMetres,
    outcome: train ? worstOf(results).outcome : null,
    track: track?.id ?? null,
    permittedSpeed: limitsAreKnown
      ? results.reduce((lowest, { speed = lowest }) => Math.min(lowest, speed), Infinity)
      : null,
    protection: protection?.outcome === "pass" ? (protection.using ?? null) : null,
  };
}

export function checkOf(snapshot: Snapshot, trace: Trace): RouteCheck {
  const { question, reason, points, steps } = trace;
  const sections = steps.filter((step) => step.kind === "section");
  // A journey that goes nowhere has had nothing checked, unless the train stops or is stabled there.
  const judged = !reason && !!question.train && sections.length + question.stops.length + question.stabling.length > 0;
  const findings = judged ? stretchesOf(trace) : [];
  const datasets =
    sections.length > 0 ? sections.map(({ section }) => section) : points.flatMap((point) => point.descriptions);
  return {
    found: !reason,
    ...(reason && { reason }),
    verdict: judged ? VERDICTS[findings[0]?.outcome ?? "pass"] : null,
    lengthMetres: sections.reduce((sum, section) => sum + section.lengthMetres, 0),
    ...citationOf(snapshot),
    rulesVersion: RULES_VERSION,
    points: points.map(({ id }) => id),
    places: points.map(({ name, position }) => ({ name, ...position })),
    sections: sections.map(routeSection),
    reversals: reversalsOf(trace),
    findings,
    rules: judged ? tallyRules(steps) : [],
    releases: Array.from(new Set(datasets.map(({ dataset }) => dataset)), citedRelease),
  };
}

export const checkRoute = (snapshot: Snapshot, question: RouteQuestion): RouteCheck =>
  checkOf(snapshot, traceRoute(snapshot, question));
