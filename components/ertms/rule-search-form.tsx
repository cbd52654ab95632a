import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { textMessageWords } from "@/lib/language/ertms-words";
import { compareNames } from "@/lib/language/local";
import { FACETS, type Facet, type FoundRules, type RuleSearch } from "@/lib/operations/ertms-rules/search";
import { TEXT_MESSAGE_IDS } from "@/lib/operations/ertms-rules/text-messages";
import { LEVELS, MODES, ROLES, SITUATIONS } from "@/lib/operations/ertms-rules/vocabulary";

interface Props {
  readonly search: RuleSearch;
  readonly counts: FoundRules["counts"];
}

export function RuleSearchForm({ search, counts }: Props): ReactNode {
  const t = useTranslations("ertms");
  const messages = TEXT_MESSAGE_IDS.map((value) => ({ value, name: textMessageWords(value) }));
  const options: Record<Facet, readonly { value: string; name: string }[]> = {
    situation: SITUATIONS.map((value) => ({ value, name: t(`situation.${value}`) })),
    level: LEVELS.map((value) => ({ value, name: t("label.level", { level: value }) })),
    mode: MODES.map((value) => ({ value, name: t(`mode.${value}`) })),
    role: ROLES.map((value) => ({ value, name: t(`actor.${value}`) })),
    message: messages.sort((a, b) => compareNames(a.name, b.name)),
  };
  // On paper the fields that were filled in stay, so that an extract cannot pass for all the rules.
  const onPaper = (value: string | undefined): string => (value ? "" : "print:hidden");
  return (
    <form role="search" aria-label={t("title")} className="flex flex-wrap items-end gap-2">
      <label className={`basis-full text-xs text-muted ${onPaper(search.q)}`}>
        {t("search.q")}
        <input name="q" type="search" maxLength={200} defaultValue={search.q} className="field mt-0.5 text-ink" />
      </label>
      {FACETS.map((facet) => (
        <div key={facet} className={`min-w-0 grow basis-36 text-xs text-muted ${onPaper(search[facet])}`}>
          <label htmlFor={facet}>{t(`search.${facet}`)}</label>
          <select id={facet} name={facet} defaultValue={search[facet]} className="field mt-0.5 text-ink">
            <option value="">{t("search.any")}</option>
            {options[facet].map(({ value, name }) => (
              <option key={value} value={value}>
                {t("search.option", { name, count: counts[facet][value] ?? 0 })}
              </option>
            ))}
          </select>
        </div>
      ))}
      <button className="button button-primary print:hidden">{t("search.submit")}</button>
    </form>
  );
}
