import type { ReactNode } from "react";
import { Fold } from "@/components/route/fold";
import { capitalised } from "@/lib/language/local";
import { ruleName, type RouteAnswer } from "@/lib/language/route-words";
import { words } from "@/lib/language/words";
import { inOrderOf, isPartlyJudged, metresInOrder } from "@/lib/undertakings/reports/in-order";

export function InOrder({ answer: { rules, findings, lengthMetres } }: { readonly answer: RouteAnswer }): ReactNode {
  const lists = inOrderOf(rules);
  const counts = {
    passed: lists.passed.length,
    notApplicable: lists.notApplicable.length,
    partly: lists.partly.length,
  };
  return (
    <>
      <p className="mb-2">
        {words("decisions.inOrder.text", { checked: rules.length, ...counts })}{" "}
        {isPartlyJudged(findings) && words("decisions.inOrder.partlyJudged")}
      </p>
      {(["passed", "partly", "notApplicable"] as const)
        .filter((kind) => counts[kind] > 0)
        .map((kind) => (
          <Fold key={kind} title={words(`decisions.inOrder.${kind}`)} aside={String(counts[kind])}>
            <ul className="pl-5 *:flex *:items-baseline *:justify-between *:gap-3 [&_a]:py-0.5">
              {lists[kind].map((tally) => (
                <li key={tally.rule}>
                  <a href={`/rules#${tally.rule}`} className="link">
                    {capitalised(ruleName(tally.rule))}
                  </a>
                  {kind === "partly" && (
                    <span className="whitespace-nowrap text-muted tabular-nums">
                      {words("decisions.inOrder.share", {
                        inOrder: metresInOrder(tally) / 1000,
                        whole: lengthMetres / 1000,
                      })}
                    </span>
                  )}
                </li>
              ))}
            </ul>
          </Fold>
        ))}
    </>
  );
}
