/** The unknown results of a route one by one, and which of them are the same question. */
import { hash } from "node:crypto";
import type { Cause, RuleResult } from "../../compatibility/outcome";
import { ruleById } from "../../compatibility/rule-book";
import { isGathered, SECONDARY } from "../routes/stretches";
import type { Step, Trace } from "../routes/trace";
import { gapsAt, isEvident } from "./gaps";
import { DOCUMENTS, GENERAL_DOCUMENTS, givenAt, LOCAL_POINTERS, type Site } from "./statements";

export interface Doubt {
  readonly step: Step;
  readonly result: RuleResult;
}

export const causeOf = ({ cause }: RuleResult): Cause => cause ?? "register";

/** Null on a link, which has no values. */
export const siteOf = (step: Step): Site | null => (step.kind === "section" ? step.track : step.point);

export const doubtsOf = ({ steps }: Trace): Doubt[] =>
  steps.flatMap((step) =>
    step.results.filter(({ outcome }) => outcome === "unknown").map((result) => ({ step, result })),
  );

export function documentsOf({ step, result }: Doubt): string[] {
  const site = siteOf(step);
  const named = site && result.cause === "document" ? givenAt(site, result.rule, DOCUMENTS) : [];
  return [...new Set(named.flatMap(({ statement }) => statement.value?.trim() ?? []))].sort();
}

/**
 * It is about two stated values or one named document, and so has one answer wherever a manager states the same.
 * A rule reports only its first doubt. A gap or a tight place may hide behind that, and makes it a matter of the place.
 */
export function isGeneral({ step, result }: Doubt): boolean {
  const { rule, cause, trainValue, registerValue } = result;
  if (step.kind === "point" || !step.track || step.track.outdated || step.section.dataset.lapsedAfter) return false;
  const { track } = step;
  const isStated =
    cause === "relation"
      ? trainValue !== undefined && registerValue !== undefined && ruleById(rule) !== undefined
      : cause === "document" && givenAt(track, rule, GENERAL_DOCUMENTS).length > 0;
  return isStated && givenAt(track, rule, LOCAL_POINTERS).length === 0 && !gapsAt(track, rule).some(isEvident);
}

/** Doubts with one key are one question, which one decision closes. */
export function questionKey(doubt: Doubt): string {
  const { rule, cause, reason, trainValue, registerValue, vehicle } = doubt.result;
  if (isGathered(doubt.result)) return SECONDARY;
  if (cause === "relation") return [rule, reason, trainValue, registerValue, vehicle].join("\n");
  return [rule, reason, ...documentsOf(doubt)].join("\n");
}

export const digest = (text: string): string => hash("sha256", text, "base64url").slice(0, 16);
