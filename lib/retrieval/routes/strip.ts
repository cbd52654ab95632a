/** A route laid out along its kilometres, for a diagram. A value of null is unknown. */
import { passes, worstOf, type Outcome, type RuleResult } from "../../compatibility/outcome";
import { ruleValueWords } from "../../language/rule-values";
import { groupBy } from "../../network/group-by";
import { importanceOf } from "../../snapshot/place-index";
import { classifierFor } from "../map/section-classes";
import { routeSection } from "./check";
import { lineSpeedOf, passagesOf, type Passage } from "./passage";
import { reversalsOf } from "./reversals";
import { merged, type Span } from "./spans";
import { slopesOn, type Slope } from "./strip-gradients";
import { statedLengthOf, tunnelsOn, type StripTunnel } from "./strip-tunnels";
import type { PointStep, Trace } from "./trace";

export type PointMark = "border" | "stop" | "stabling" | "change" | "reversal";

export interface StripFinding {
  readonly outcome: Outcome;
  /** The rules that have this outcome. None where it passes. */
  readonly rules: readonly string[];
}

export interface StripPoint {
  readonly id: string;
  readonly name: string;
  readonly metres: number;
  /** Where there is no room for every name, the higher is written. */
  readonly importance: number;
  readonly marks: readonly PointMark[];
  /** Null where nothing stands in the way. */
  readonly finding: StripFinding | null;
}

/** A class of the map's theme, such as "dc-3" or "no-data", and the values behind it. */
export interface Classed {
  readonly class: string;
  readonly text: string;
}

export type StripTheme = "energy" | "protection" | "load";

export interface Strip extends Readonly<Record<StripTheme, readonly Span<Classed>[]>> {
  readonly lengthMetres: number;
  /** One for each of the route's points. */
  readonly points: readonly StripPoint[];
  /** Empty without a train, as is `permittedSpeed`. */
  readonly findings: readonly Span<StripFinding>[];
  /** In km/h. Where the train fails, no speed is permitted. */
  readonly permittedSpeed: readonly Span<number | null>[];
  readonly lineSpeed: readonly Span<number | null>[];
  readonly gradient: readonly Span<Slope | null>[];
  /** One inside an operational point has no extent here. */
  readonly tunnels: readonly Span<StripTunnel>[];
  readonly states: readonly Span<string>[];
}

function findingOf(results: readonly RuleResult[]): StripFinding {
  const worst = worstOf(results);
  if (passes(worst)) return { outcome: "pass", rules: [] };
  const rules = results.flatMap(({ outcome, rule }) => (outcome === worst.outcome ? rule : []));
  return { outcome: worst.outcome, rules: [...new Set(rules)] };
}

function pointsOf(trace: Trace, passages: readonly Passage[]): StripPoint[] {
  const stepsAt = groupBy(
    trace.steps.filter((step) => step.kind === "point"),
    ({ fromIndex }) => fromIndex,
  );
  const reversals = new Set(reversalsOf(trace).map(({ index }) => index));
  return trace.points.map((point, index) => {
    const [before, after] = [passages[index - 1], passages[index]];
    const steps: readonly PointStep[] = stepsAt.get(index) ?? [];
    const finding = findingOf(steps.flatMap(({ results }) => results));
    const marked: readonly (readonly [PointMark, boolean | undefined])[] = [
      ["reversal", reversals.has(index)],
      ["change", before && after && before.step.train !== after.step.train],
      ["stabling", steps.some(({ uses }) => uses?.includes("stabling"))],
      ["stop", steps.some(({ uses }) => uses?.includes("stop"))],
      ["border", before && after && stateOf(before) !== stateOf(after)],
    ];
    return {
      id: point.id,
      name: point.name,
      metres: before?.to ?? 0,
      importance: importanceOf(point),
      marks: marked.flatMap(([mark, holds]) => (holds ? [mark] : [])),
      finding: passes(finding) ? null : finding,
    };
  });
}

const stateOf = ({ step }: Passage): string => step.section.dataset.release.state;

function classedBy(theme: StripTheme): (passage: Passage) => Classed {
  const classify = classifierFor(theme);
  return ({ step: { section }, track }) => {
    const reading = classify({ ...section, tracks: track ? [track] : [] });
    return { class: reading.class, text: ruleValueWords(reading.value) };
  };
}

function permittedOn({ step }: Passage): number | null {
  const { outcome, permittedSpeed } = routeSection(step);
  return outcome === "fail" ? null : permittedSpeed;
}

function tunnelsAtExit({ exit, to }: Passage): Span<StripTunnel>[] {
  const tunnels = exit.descriptions.flatMap(({ tracks }) => tracks.flatMap((track) => track.tunnels));
  return Array.from(groupBy(tunnels, ({ id }) => id).values(), ([tunnel]) => ({
    from: to,
    to,
    value: { name: tunnel.id, lengthMetres: statedLengthOf(tunnel), placed: true },
  }));
}

export function stripOf(trace: Trace): Strip {
  const passages = passagesOf(trace);
  const row = <Value>(valueOn: (passage: Passage) => Value): Span<Value>[] =>
    merged(passages.map((passage) => ({ from: passage.from, to: passage.to, value: valueOn(passage) })));
  const judged = Boolean(trace.question.train);
  return {
    lengthMetres: passages.at(-1)?.to ?? 0,
    points: pointsOf(trace, passages),
    findings: judged ? row(({ step }) => findingOf(step.results)) : [],
    permittedSpeed: judged ? row(permittedOn) : [],
    lineSpeed: row(({ track }) => lineSpeedOf(track)),
    gradient: merged(passages.flatMap(slopesOn)),
    energy: row(classedBy("energy")),
    protection: row(classedBy("protection")),
    load: row(classedBy("load")),
    tunnels: merged(passages.flatMap((passage) => [...tunnelsOn(passage), ...tunnelsAtExit(passage)])),
    states: row(stateOf),
  };
}
