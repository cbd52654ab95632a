import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FoldedList } from "@/components/ui/folded-list";
import type { DraftView } from "@/lib/drafts/draft-view";
import { editWords } from "@/lib/retrieval/drafts/edit-words";

const UNFOLDED = 5;

export function ByWhom({ by, at }: { readonly by: string; readonly at: Date }): ReactNode {
  const [t, format] = [useTranslations("drafts.edits"), useFormatter()];
  return (
    <small className="block text-xs text-muted">
      {t("by", { by, at: format.dateTime(at, { dateStyle: "medium", timeStyle: "short" }) })}
    </small>
  );
}

/** The last first, down to the draft's beginning. */
export function EditList({
  view: { edits, source, replacesEdition, createdBy, createdAt },
}: {
  readonly view: DraftView;
}): ReactNode {
  const t = useTranslations("drafts.edits");
  const steps = [
    ...edits.map(({ summary, madeBy, madeAt }) => ({ text: editWords(summary), by: madeBy, at: madeAt })),
    {
      text: source === null ? t(replacesEdition === null ? "fromNothing" : "fromRelease") : t("fromFile", { source }),
      by: createdBy,
      at: createdAt,
    },
  ];
  return (
    <section className="space-y-1 wrap-anywhere">
      <h2>{t("title", { count: edits.length })}</h2>
      <FoldedList
        unfolded={UNFOLDED}
        items={steps.map(({ text, ...made }, index) => (
          <li key={index}>
            {text}
            <ByWhom {...made} />
          </li>
        ))}
      />
    </section>
  );
}
