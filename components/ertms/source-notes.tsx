import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { dayWords } from "@/lib/language/local";
import { APPENDIX_A } from "@/lib/operations/ertms-rules/rules";

const TERMS = ["nonHarmonised", "dmi", "ma", "eoa", "trip", "rbc", "ntc", "tandem"] as const;

export function Edition(): ReactNode {
  const t = useTranslations("ertms");
  return <p className="max-w-3xl text-muted">{t("edition", { ...APPENDIX_A, date: dayWords(APPENDIX_A.date) })}</p>;
}

export function TermsAndProvenance(): ReactNode {
  const t = useTranslations("ertms");
  return (
    <section className="break-inside-avoid space-y-3 border-t border-rule pt-4">
      <h2>{t("label.terms")}</h2>
      <dl className="grid gap-x-6 gap-y-2 text-xs sm:grid-cols-2 lg:grid-cols-4">
        {TERMS.map((term) => (
          <div key={term}>
            <dt className="font-semibold">{t(`term.${term}.name`)}</dt>
            <dd className="text-muted">{t(`term.${term}.meaning`)}</dd>
          </div>
        ))}
      </dl>
      <p className="max-w-3xl text-xs text-muted">{t("provenance")}</p>
    </section>
  );
}
