import { passes } from "../compatibility/outcome";
import type { RouteCheck } from "../retrieval/routes/check";
import type { Stretch } from "../retrieval/routes/stretches";
import { metresByOutcome } from "../retrieval/routes/tally";
import { LOCALE, messages } from "./messages";
import { kilometres, words } from "./words";

/** The answer of `POST /routes` and `rinf route`. */
export interface RouteAnswer extends RouteCheck {
  /** The answer in a sentence or two. */
  readonly summary: string;
  readonly findings: readonly (Stretch & { readonly message: string })[];
}

const RULE_NAMES: Readonly<Record<string, string>> = messages.check.rule;

export const ruleName = (rule: string): string => RULE_NAMES[rule] ?? rule;

const ruleList = (rules: readonly string[]): string => new Intl.ListFormat(LOCALE).format(new Set(rules.map(ruleName)));

function messageOf({ rule, reason, trainValue, registerValue, speed, gathered = [] }: Stretch): string {
  const notStated = messages.check.notStated;
  return reason
    ? words(`check.reason.${reason}`, {
        rule: ruleName(rule),
        rules: gathered.length > 0 ? ruleList(gathered) : "",
        train: trainValue ?? notStated,
        register: registerValue ?? notStated,
        speed: speed ?? 0,
      })
    : "";
}

function summaryOf(check: RouteCheck): string {
  const { reason, verdict, date, findings, sections, places } = check;
  const whole = kilometres(check.lengthMetres);
  if (reason) return words(`check.summary.${reason}`, { date });
  if (verdict === null)
    return words(`check.summary.${sections.length > 0 ? "withoutTrain" : "goesNowhere"}`, { length: whole });

  const [worst] = findings;
  const point = places[worst?.fromIndex ?? 0]?.name ?? "";
  if (verdict === "compatible" || !worst)
    return words(`check.summary.compatible${sections.length > 0 ? "" : "AtPoint"}`, { length: whole, point });
  if (verdict === "conditional") return words("check.summary.conditional", { count: findings.length });

  const length = metresByOutcome(sections)[worst.outcome];
  const rules = ruleList(findings.filter(({ outcome }) => outcome === worst.outcome).map(({ rule }) => rule));
  const answer = words(`check.summary.${verdict}${length > 0 ? "" : "AtPoint"}`, {
    length: kilometres(length),
    point,
    rules,
  });
  if (verdict === "incompatible") return answer;
  return `${answer} ${words("check.summary.inOrder", { inOrder: check.rules.filter(passes).length, checked: check.rules.length })}`;
}

export function putIntoWords(check: RouteCheck): RouteAnswer {
  // Long routes repeat a few sentences many times.
  const sentences = new Map<string, string>();
  const findings = check.findings.map((stretch) => {
    const key = [
      stretch.rule,
      stretch.reason,
      stretch.trainValue,
      stretch.registerValue,
      stretch.speed,
      stretch.gathered,
    ].join("\n");
    const message = sentences.get(key) ?? messageOf(stretch);
    sentences.set(key, message);
    return { ...stretch, message };
  });
  return { summary: summaryOf(check), ...check, findings };
}
