"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { groupBy } from "@/lib/network/group-by";
import type { RouteQuestion } from "@/lib/retrieval/routes/question";
import { DecisionDialog } from "./decision-dialog";
import { LazyFold } from "./on-demand";
import { QuestionCard } from "./question-card";
import type { QuestionView } from "./question-view";

interface Props {
  readonly questions: readonly QuestionView[];
  /** Given for a user who may record decisions. */
  readonly route: RouteQuestion | null;
}

/** By cause, and then by who can answer. */
export function QuestionGroups({ questions, route }: Props): ReactNode {
  const t = useTranslations("decisions");
  const router = useRouter();
  const [refreshing, startRefresh] = useTransition();
  const [deciding, setDeciding] = useState<QuestionView | null>(null);
  const [engineer, setEngineer] = useState("");

  const addresseeFold = (own: readonly [QuestionView, ...QuestionView[]]): ReactNode => (
    <LazyFold
      key={own[0].addressee.id}
      title={
        <>
          {own[0].addressee.name}
          <span className="line-clamp-2 text-xs font-normal text-muted print:hidden">
            {[...new Set(own.map(({ subject }) => subject))].join(" · ")}
          </span>
        </>
      }
      aside={t("questions.count", { count: own.length })}
      open={questions.length === 1 || own.some(({ outdated }) => outdated.length > 0)}
    >
      {own.map((question) => (
        <QuestionCard
          key={question.id}
          question={question}
          onDecide={route ? () => setDeciding(question) : undefined}
        />
      ))}
    </LazyFold>
  );

  return (
    <div aria-busy={refreshing} className={`space-y-2 ${refreshing ? "opacity-40" : ""}`}>
      {Array.from(
        groupBy(questions, ({ cause }) => cause),
        ([cause, ofCause]) => (
          <div key={cause}>
            <h4 className="break-after-avoid pb-1 text-xs font-semibold text-muted">{t(`causes.${cause}`)}</h4>
            {Array.from(groupBy(ofCause, ({ addressee }) => addressee.id).values(), addresseeFold)}
          </div>
        ),
      )}
      {route && deciding && (
        <DecisionDialog
          {...{ route, engineer }}
          question={deciding}
          shares={questions.filter(({ id }) => id === deciding.id)}
          onRecorded={(name) => {
            setEngineer(name);
            startRefresh(() => router.refresh());
          }}
          onClose={() => setDeciding(null)}
        />
      )}
    </div>
  );
}
