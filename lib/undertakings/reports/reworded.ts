import { RULES_VERSION } from "../../compatibility/rule-book";
import { currentLanguage } from "../../language/language";
import { capitalised } from "../../language/local";
import { decisionWords, findingWords, isReason, ruleName, summaryOf } from "../../language/route-words";
import type { FindingGroup, RouteReport } from "./route-report";

function rewordedGroup(group: FindingGroup, { decisions }: RouteReport): FindingGroup {
  const decision = decisions.find(({ id }) => id === group.decision);
  const findings = group.findings.map((finding) => {
    const { said } = finding;
    if (decision) return { ...finding, message: decisionWords(decision) };
    if (!said || !isReason(said.reason)) return finding;
    return { ...finding, message: findingWords({ ...said, reason: said.reason, rule: group.rule }) };
  });
  return { ...group, subject: capitalised(ruleName(group.rule)), findings };
}

function rewordedSummary(report: RouteReport): string {
  const findings = report.groups.flatMap(({ rule, outcome, decision, findings: alike }) =>
    alike.map(({ said, spans }) => ({
      rule,
      outcome,
      decision: decision ?? undefined,
      fromIndex: spans[0]?.[0] ?? 0,
      reason: said?.reason ?? null,
      speed: said?.speed ?? null,
    })),
  );
  return summaryOf({ ...report, findings, places: report.points });
}

/**
 * A saved report with its verdict, findings and rules in the reader's language. One of an earlier rule book stays as it was
 * worded, since today's sentences may mean something else.
 */
export function reworded(report: RouteReport): RouteReport {
  if (report.language === currentLanguage().code || report.rulesVersion !== RULES_VERSION) return report;
  const groups = report.groups.map((group) => rewordedGroup(group, report));
  const rules = report.rules.map((one) => (one.rule ? { ...one, subject: capitalised(ruleName(one.rule)) } : one));
  return { ...report, summary: rewordedSummary(report), groups, rules };
}
