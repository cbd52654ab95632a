import type { ReactNode } from "react";
import { ConfirmedStep } from "@/components/reports/confirmed-step";
import { words } from "@/lib/language/words";
import { extentWords } from "@/lib/retrieval/open-questions/question-words";
import type { Decision } from "@/lib/undertakings/decisions/decision";

export function DecisionCard({ decision }: { readonly decision: Decision }): ReactNode {
  const { id, engineer, decidedOn, question, route, recordedBy, recordedAt, withdrawnBy, withdrawnAt } = decision;
  const facts = [
    ["question", question.asks.join("\n")],
    ["addressees", question.addressees.join("; ")],
    ["reason", decision.reason],
    ["condition", decision.condition],
    ["holds", words(`decisions.page.${question.general ? "general" : "local"}`, { extent: extentWords(question) })],
    [
      "route",
      words("decisions.page.routeText", { from: route.from, to: route.to, edition: route.edition, date: route.date }),
    ],
    ["train", route.train],
  ] as const;
  return (
    <article id={id} className="break-inside-avoid space-y-2 rounded border border-rule p-4 wrap-anywhere">
      <div className="flex flex-wrap justify-between gap-x-4">
        <h3 className="font-semibold">{question.subject}</h3>
        <p>{words("decisions.page.by", { engineer, decidedOn })}</p>
      </div>
      <dl className="space-y-1">
        {facts
          .filter(([, value]) => value)
          .map(([name, value]) => (
            <div key={name} className="grid gap-x-4 sm:grid-cols-[7rem_1fr]">
              <dt className="text-muted">{words(`decisions.page.${name}`)}</dt>
              <dd className="whitespace-pre-line">{value}</dd>
            </div>
          ))}
      </dl>
      <p className="text-xs text-muted">
        {words("decisions.page.recorded", { email: recordedBy, date: recordedAt.slice(0, 10) })}{" "}
        {withdrawnAt && words("decisions.page.withdrawn", { email: withdrawnBy ?? "", date: withdrawnAt.slice(0, 10) })}
      </p>
      <div className="flex flex-wrap items-start gap-x-5 print:hidden">
        <a href={`/route?${route.query}`} className="link py-1">
          {words("decisions.page.checkToday")}
        </a>
        {!withdrawnAt && (
          <ConfirmedStep
            method="POST"
            path={`/api/v1/decisions/${id}/withdraw`}
            title={words("decisions.page.withdraw")}
            warning={words("decisions.page.withdrawText")}
            submit={words("decisions.page.withdrawSubmit")}
          />
        )}
      </div>
    </article>
  );
}
