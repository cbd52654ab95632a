import { Fragment, type ReactNode } from "react";
import { words } from "@/lib/language/words";
import { ertmsRulePath, type RuleNumber } from "@/lib/operations/ertms-rules/numbers";

export function RuleLinks({ rules }: { readonly rules: readonly RuleNumber[] }): ReactNode {
  return rules.map((number, index) => (
    <Fragment key={number}>
      {index > 0 && ", "}
      <a href={ertmsRulePath(number)} aria-label={words("briefing.order.rule", { number })} className="link">
        {number}
      </a>
    </Fragment>
  ));
}
