import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useEditTrain } from "@/components/train/edit-train";
import { ShortList, ShortText } from "./on-demand";
import type { QuestionView } from "./question-view";
import { useExtentWords } from "./route-context";
import { StretchList } from "./stretch-list";

/** What the check found and what is missing: all that an engineer decides about. */
export function QuestionFacts({ question }: { readonly question: QuestionView }): ReactNode {
  const t = useTranslations("decisions");
  return (
    <>
      <p>{question.ask}</p>
      <ShortList
        items={question.findings}
        show={(finding) => <ShortText text={finding} />}
        className="space-y-1 text-xs text-muted"
      />
      {question.parameters.length > 0 && (
        <div className="text-xs">
          <p className="font-medium">{t("questions.missing")}</p>
          <ShortList
            items={question.parameters}
            className="list-disc pl-4"
            show={([name, ids, gap]) => t("parameter", { name, ids, gap })}
          />
        </div>
      )}
    </>
  );
}

interface Props {
  readonly question: QuestionView;
  readonly onDecide?: () => void;
}

export function QuestionCard({ question, onDecide }: Props): ReactNode {
  const [t, extentWords, editTrain] = [useTranslations("decisions"), useExtentWords(), useEditTrain()];
  const { rule, subject, fields, outdated, spans } = question;
  return (
    <article aria-label={subject} className="rounded border border-rule wrap-anywhere">
      <div className="break-inside-avoid space-y-1.5 border-b border-rule bg-wash px-3 py-2">
        <div className="flex justify-between gap-3">
          <h5 className="font-semibold">{subject}</h5>
          <span className="text-right text-muted tabular-nums">{extentWords(question)}</span>
        </div>
        {outdated.map((notice) => (
          <p key={notice} className="font-medium text-condition">
            {notice}
          </p>
        ))}
        <QuestionFacts question={question} />
        {fields.length > 0 && (
          <p className="flex flex-wrap items-baseline gap-x-3">
            {t("questions.state")}
            {fields.map(([field, name]) => (
              <button key={field} className="link cursor-pointer py-0.5 text-left" onClick={() => editTrain(field)}>
                {name}
              </button>
            ))}
          </p>
        )}
        <p className="flex flex-wrap items-center gap-x-4 empty:hidden print:hidden">
          {onDecide && (
            <button className="button h-8" aria-label={t("form.openFor", { subject })} onClick={onDecide}>
              {t("form.open")}
            </button>
          )}
          {rule && (
            <a href={`/rules#${rule}`} className="link py-1 text-xs">
              {t("findings.aboutRule")}
            </a>
          )}
        </p>
      </div>
      <StretchList spans={spans} />
    </article>
  );
}
