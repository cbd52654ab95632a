import { useTranslations } from "next-intl";
import { useEffect, useId, useRef, type ReactNode } from "react";
import { Choice, Field } from "@/components/access/fields";
import { RequestForm } from "@/components/access/request-form";
import type { RouteQuestion } from "@/lib/retrieval/routes/question";
import { QuestionFacts } from "./question-card";
import type { QuestionView } from "./question-view";
import { useExtentWords } from "./route-context";

interface Props {
  /** With its edition and date, so that the decision is about what the engineer has seen. */
  readonly route: RouteQuestion;
  readonly question: QuestionView;
  /** Every addressee's share of that question. */
  readonly shares: readonly QuestionView[];
  readonly engineer: string;
  readonly onRecorded: (engineer: string) => void;
  readonly onClose: () => void;
}

const localToday = (now = new Date()): string =>
  new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

export function DecisionDialog({ route, question, shares, engineer, onRecorded, onClose }: Props): ReactNode {
  const [t, extentWords, id] = [useTranslations("decisions.form"), useExtentWords(), useId()];
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      onClose={onClose}
      aria-labelledby={id}
      className="mx-auto mt-[4dvh] max-h-[92dvh] w-[38rem] max-w-[calc(100vw-1rem)] space-y-3 rounded-lg p-5 wrap-anywhere text-ink shadow-xl backdrop:bg-ink/40"
    >
      <header className="flex items-start justify-between gap-4">
        <h2 id={id}>{t("openFor", { subject: question.subject })}</h2>
        <button className="link shrink-0 cursor-pointer py-0.5" onClick={() => dialog.current?.close()}>
          {t("cancel")}
        </button>
      </header>
      {shares.map((share) => (
        <div key={share.addressee.id} className="space-y-1 rounded bg-wash px-3 py-2">
          <p className="flex justify-between gap-3 font-medium">
            {share.addressee.name} <span className="text-right font-normal text-muted">{extentWords(share)}</span>
          </p>
          <QuestionFacts question={share} />
        </div>
      ))}
      <p className="text-muted">
        {t("effect")} {t(shares.some(({ general }) => general) ? "general" : "local")}
      </p>
      <RequestForm<{ engineer: string }>
        path="/api/v1/decisions"
        body={({ addressee, ...entered }) => ({
          ...entered,
          addressee: addressee || undefined,
          route,
          question: question.id,
        })}
        submit={t("submit")}
        onDone={(decision) => {
          dialog.current?.close();
          onRecorded(decision.engineer);
        }}
      >
        {shares.length > 1 && (
          <Choice name="addressee" label={t("reach")} required={false}>
            <option value="">{t("wholeRoute", { count: shares.length })}</option>
            {shares.map((share) => (
              <option key={share.addressee.id} value={share.addressee.id}>
                {t("oneShare", { name: share.addressee.name, extent: extentWords(share) })}
              </option>
            ))}
          </Choice>
        )}
        <div className="grid gap-3 sm:grid-cols-2">
          <Field name="engineer" label={t("engineer")} defaultValue={engineer} autoComplete="name" maxLength={200} />
          <Field name="decidedOn" label={t("decidedOn")} type="date" defaultValue={localToday()} />
        </div>
        <Field name="reason" label={t("reason")} hint={t("reasonHint")} maxLength={2000} />
        <Field name="condition" label={t("condition")} hint={t("conditionHint")} required={false} maxLength={1000} />
      </RequestForm>
    </dialog>
  );
}
