/** Hundreds of stretches as the few things that they say. */
import { capitalised } from "../../language/local";
import { findingWords, ruleName, valueWordsFor, type RouteAnswer } from "../../language/route-words";
import { groupBy } from "../../network/group-by";
import { extentOf, metresAlong } from "../../retrieval/open-questions/extent";
import type { AlikeFindings, FindingGroup } from "./route-report";

type Finding = RouteAnswer["findings"][number];
type Some = readonly [Finding, ...Finding[]];

/** Missing values read alike whatever else is stated, and a decision is told once. */
const isToldOnce = ({ reason }: Finding): boolean =>
  reason === "train-missing" || reason === "register-missing" || reason === "secondary-missing" || reason === "decided";

const alikeKey = (finding: Finding): string =>
  isToldOnce(finding)
    ? String(finding.reason)
    : [finding.message, finding.trainValue, finding.registerValue, finding.vehicle].join("\n");

function alike(findings: Some, along: readonly number[]): AlikeFindings {
  const [first] = findings;
  const shared = (field: "trainValue" | "registerValue" | "vehicle"): string | null =>
    findings.every((finding) => finding[field] === first[field]) ? (first[field] ?? null) : null;
  const gathered = [...new Set(findings.flatMap((finding) => finding.gathered ?? []))];
  const { reason, trainValue, registerValue, speed } = first;
  return {
    said: { reason, trainValue, registerValue, speed, gathered },
    message: first.reason === "secondary-missing" ? findingWords({ ...first, gathered }) : first.message,
    trainValue: shared("trainValue"),
    registerValue: shared("registerValue"),
    vehicle: shared("vehicle"),
    ...extentOf(findings, along),
  };
}

/** The worst outcome first, as in the answer, and within it the longest. */
export function findingGroups({ findings, sections }: RouteAnswer): FindingGroup[] {
  const along = metresAlong(sections);
  return [...groupBy(findings, ({ outcome }) => outcome)].flatMap(([outcome, ofOutcome]) =>
    Array.from(groupBy(ofOutcome, ({ rule, decision }) => decision ?? rule).values(), (own): FindingGroup => {
      const [{ rule, decision = null }] = own;
      return {
        outcome,
        rule,
        decision,
        subject: capitalised(ruleName(rule)),
        findings: Array.from(groupBy(own, alikeKey).values(), (same) => alike(same, along)),
        ...extentOf(own, along),
      };
    }).sort((a, b) => b.lengthMetres - a.lengthMetres),
  );
}

/** A group holds its two values as the API gives them. This is how people read them. */
export const withLocalValues = (group: FindingGroup): FindingGroup => ({
  ...group,
  findings: group.findings.map(({ trainValue, registerValue, ...rest }) => ({
    ...rest,
    trainValue: trainValue && valueWordsFor(group.rule)(trainValue),
    registerValue: registerValue && valueWordsFor(group.rule)(registerValue),
  })),
});
