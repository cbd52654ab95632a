import type { Outcome } from "../compatibility/outcome";
import type { RouteCheck } from "../retrieval/route-check";
import type { Stretch } from "../retrieval/stretches";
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

function messageOf({ rule, reason, trainValue, registerValue, speed }: Stretch): string {
  const notStated = messages.check.notStated;
  return reason
    ? words(`check.reason.${reason}`, {
        rule: ruleName(rule),
        train: trainValue ?? notStated,
        register: registerValue ?? notStated,
        speed: speed ?? 0,
      })
    : "";
}

function summaryOf(check: RouteCheck): string {
  const { reason, verdict, date, findings, sections } = check;
  if (reason) return words(`check.summary.${reason}`, { date });
  if (sections.length === 0) return words("check.summary.goesNowhere");
  if (verdict === null) return words("check.summary.withoutTrain", { length: kilometres(check.lengthMetres) });

  const metres = (outcome: Outcome): number =>
    sections.reduce((sum, section) => sum + (section.outcome === outcome ? section.lengthMetres : 0), 0);
  const checked = check.checkedRules.length;
  const unchecked = words("check.summary.unchecked", { count: check.uncheckedRules.length });
  const [worst] = findings;
  if (verdict === "compatible" || !worst)
    return `${words("check.summary.compatible", { checked, length: kilometres(check.lengthMetres) })} ${unchecked}`;
  if (verdict === "conditional")
    return `${words("check.summary.conditional", { checked, count: findings.length })} ${unchecked}`;

  const point = check.places[worst.fromIndex]?.name ?? worst.from;
  const length = metres(worst.outcome);
  const rules = new Intl.ListFormat(LOCALE).format(
    new Set(findings.filter(({ outcome }) => outcome === worst.outcome).map(({ rule }) => ruleName(rule))),
  );
  return words(`check.summary.${verdict}${length > 0 ? "" : "AtPoint"}`, { length: kilometres(length), point, rules });
}

export function putIntoWords(check: RouteCheck): RouteAnswer {
  // Long routes repeat a few sentences many times.
  const sentences = new Map<string, string>();
  const findings = check.findings.map((stretch) => {
    const key = [stretch.rule, stretch.reason, stretch.trainValue, stretch.registerValue, stretch.speed].join("\n");
    const message = sentences.get(key) ?? messageOf(stretch);
    sentences.set(key, message);
    return { ...stretch, message };
  });
  return { summary: summaryOf(check), ...check, findings };
}
