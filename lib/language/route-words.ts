import { passes, type Reason, type RuleResult } from "../compatibility/outcome";
import type { RouteCheck } from "../retrieval/routes/check";
import type { Stretch } from "../retrieval/routes/stretches";
import { metresByOutcome } from "../retrieval/routes/tally";
import { currentLanguage } from "./language";
import { listOf, stateName } from "./local";
import { ruleValueWords } from "./rule-values";
import { kilometres, words } from "./words";

/** An engineer's decision, as an answer cites it. */
export interface CitedDecision {
  readonly id: string;
  readonly engineer: string;
  readonly decidedOn: string;
  readonly reason: string;
  /** What the train must keep to. */
  readonly condition: string | null;
}

/** The answer of `POST /routes` and `rinf route`. */
export interface RouteAnswer extends RouteCheck {
  /** The answer in a sentence or two. */
  readonly summary: string;
  readonly findings: readonly (Stretch & { readonly message: string })[];
  /** Those that the findings rest on. */
  readonly decisions: readonly CitedDecision[];
}

export function ruleName(rule: string): string {
  const names: Readonly<Record<string, string>> = currentLanguage().messages.check.rule;
  return names[rule] ?? rule;
}

const ruleList = (rules: readonly string[]): string => listOf(new Set(rules.map(ruleName)));

type Said = Pick<Stretch, "rule" | "reason" | "trainValue" | "registerValue" | "speed" | "gathered">;

/** For a stored finding: a later rule book may no longer have its reason. */
export const isReason = (reason: string | null): reason is Reason =>
  reason !== null && Object.hasOwn(currentLanguage().messages.check.reason, reason);

const sideWords = (value: string | null): string => (value === null ? words("check.notStated") : ruleValueWords(value));

const statesWords = (codes: string | null): string =>
  codes && /^[A-Z]{2}(, [A-Z]{2})*$/.test(codes) ? listOf(codes.split(", ").map(stateName)) : sideWords(codes);

/** How a rule's two values are put into words. */
export const valueWordsFor = (rule: string): ((value: string | null) => string) =>
  rule === "area-of-use" ? statesWords : sideWords;

export function findingWords({ rule, reason, trainValue, registerValue, speed, gathered = [] }: Said): string {
  const valueWords = valueWordsFor(rule);
  return reason
    ? words(`check.reason.${reason}`, {
        rule: ruleName(rule),
        rules: gathered.length > 0 ? ruleList(gathered) : "",
        train: valueWords(trainValue),
        register: valueWords(registerValue),
        speed: speed ?? 0,
      })
    : "";
}

export function resultWords(result: RuleResult): string {
  const { rule, reason = null, trainValue = null, registerValue = null, speed = null } = result;
  return findingWords({ rule, reason, trainValue, registerValue, speed });
}

export const decisionWords = ({ engineer, decidedOn, reason, condition }: CitedDecision): string =>
  words(`decisions.${condition ? "decidedWithCondition" : "decided"}`, {
    engineer,
    decidedOn,
    reason,
    condition: condition ?? "",
  });

/** As much of a check as a saved report has too. */
interface Summarised extends Pick<RouteCheck, "reason" | "verdict" | "date" | "lengthMetres"> {
  readonly findings: readonly (Pick<Stretch, "rule" | "outcome" | "fromIndex" | "speed" | "decision"> & {
    readonly reason: string | null;
  })[];
  readonly sections: Parameters<typeof metresByOutcome>[0];
  readonly places: readonly { readonly name: string }[];
  readonly rules: readonly Pick<RuleResult, "outcome">[];
}

/** A condition counts once, on however many stretches it holds. */
const conditionCount = (findings: Summarised["findings"]): number =>
  new Set(findings.map(({ decision, rule, reason, speed }) => decision ?? [rule, reason, speed].join())).size;

export function summaryOf(check: Summarised): string {
  const { reason, verdict, date, findings, sections, places } = check;
  const whole = kilometres(check.lengthMetres);
  if (reason) return words(`check.summary.${reason}`, { date });
  if (verdict === null)
    return words(`check.summary.${sections.length > 0 ? "withoutTrain" : "goesNowhere"}`, { length: whole });

  const [worst] = findings;
  const point = places[worst?.fromIndex ?? 0]?.name ?? "";
  if (verdict === "compatible" || !worst)
    return words(`check.summary.compatible${sections.length > 0 ? "" : "AtPoint"}`, { length: whole, point });
  if (verdict === "conditional") return words("check.summary.conditional", { count: conditionCount(findings) });

  const length = metresByOutcome(sections)[worst.outcome];
  const rules = ruleList(findings.filter(({ outcome }) => outcome === worst.outcome).map(({ rule }) => rule));
  const answer = words(`check.summary.${verdict}${length > 0 ? "" : "AtPoint"}`, {
    length: kilometres(length),
    point,
    rules,
  });
  if (verdict === "incompatible") return answer;
  return [
    answer,
    words("check.summary.inOrder", { inOrder: check.rules.filter(passes).length, checked: check.rules.length }),
    ...(findings.some(({ rule }) => rule === "validity") ? [words("check.summary.outdated")] : []),
  ].join(" ");
}

export function putIntoWords(check: RouteCheck, decisions: readonly CitedDecision[] = []): RouteAnswer {
  // Long routes repeat a few sentences many times.
  const sentences = new Map(decisions.map((decision) => [decision.id, decisionWords(decision)]));
  const findings = check.findings.map((stretch) => {
    const key =
      stretch.decision ??
      [stretch.rule, stretch.reason, stretch.trainValue, stretch.registerValue, stretch.speed, stretch.gathered].join(
        "\n",
      );
    const message = sentences.get(key) ?? findingWords(stretch);
    sentences.set(key, message);
    return { ...stretch, message };
  });
  return { summary: summaryOf(check), ...check, findings, decisions };
}
