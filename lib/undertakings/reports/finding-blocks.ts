import type { Block, Line } from "../../formats/pdf/document";
import { toneOf } from "../../formats/report/tones";
import { words } from "../../language/words";
import { groupBy } from "../../network/group-by";
import { extentWords } from "../../retrieval/open-questions/question-words";
import { withLocalValues } from "./finding-groups";
import { inOrderOf, isPartlyJudged, metresInOrder } from "./in-order";
import type { Places } from "./report-words";
import type { AlikeFindings, FindingGroup, RouteReport } from "./route-report";

/** Those that the sentence has not named already. */
function valuesWords({ message, trainValue, registerValue, vehicle }: AlikeFindings): string[] {
  const sides = [["vehicle", vehicle] as const, ["train", trainValue] as const, ["register", registerValue] as const];
  return sides.flatMap(([side, value]) =>
    value === null || message.includes(value) ? [] : [words(`reports.document.values.${side}`, { value })],
  );
}

function entryOf(group: FindingGroup, places: Places): Block {
  const lines = group.findings.flatMap((finding): Line[] => [
    { text: [finding.message, ...valuesWords(finding)].join(finding.message.endsWith(".") ? " " : "\n") },
    { text: places.list(finding.spans), minor: true },
  ]);
  if (group.decision) lines.push({ text: words("reports.document.decisionId", { id: group.decision }), minor: true });
  return { kind: "entry", tone: toneOf(group.outcome), title: group.subject, aside: extentWords(group), lines };
}

const PARTS = ["fail", "unknown", "condition", "decided"] as const;

export function findingBlocks({ groups }: RouteReport, places: Places): Block[] {
  const parts = groupBy(groups, ({ outcome, decision }) => (decision ? "decided" : outcome));
  return PARTS.flatMap((part): Block[] => {
    const own = parts.get(part);
    if (!own) return [];
    return [
      { kind: "heading", text: words(`reports.document.parts.${part}.title`) },
      { kind: "paragraph", text: words(`reports.document.parts.${part}.text`), minor: true },
      ...own.map((group) => entryOf(withLocalValues(group), places)),
    ];
  });
}

export function inOrderBlocks({ rules, groups, lengthMetres }: RouteReport): Block[] {
  const { passed, notApplicable, partly } = inOrderOf(rules);
  const share = (rule: RouteReport["rules"][number]): string =>
    words("reports.document.partly", { rule: rule.subject, kilometres: metresInOrder(rule) / 1000 });
  const lists = [
    [words("decisions.inOrder.passed"), passed.map(({ subject }) => subject)],
    [words("decisions.inOrder.notApplicable"), notApplicable.map(({ subject }) => subject)],
    [words("reports.document.partlyOf", { kilometres: lengthMetres / 1000 }), partly.map(share)],
  ] as const;
  const rows = lists.flatMap(([label, items]) => (items.length > 0 ? [[label, items.join("; ")] as const] : []));
  if (rows.length === 0) return [];
  return [
    { kind: "heading", text: words("decisions.findings.inOrder") },
    { kind: "facts", rows },
    ...(isPartlyJudged(groups)
      ? [{ kind: "paragraph", text: words("decisions.inOrder.partlyJudged"), minor: true } as const]
      : []),
  ];
}
