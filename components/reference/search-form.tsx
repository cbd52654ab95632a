import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import { CitedFields } from "@/components/ui/cited-fields";
import { ELEMENT_KINDS } from "@/lib/catalogue/element-kinds";
import { TSIS, VOCABULARIES, type ParameterSearch } from "@/lib/retrieval/parameters";

export function SearchForm({ search, cited }: { readonly search: ParameterSearch; readonly cited: Cited }): ReactNode {
  const [t, kind] = [useTranslations("reference"), useTranslations("elements.kind")];
  const filters = [
    ["element", ELEMENT_KINDS.map((value) => ({ value, name: kind(value) }))],
    ["vocabulary", VOCABULARIES.map((value) => ({ value, name: t(`vocabulary.${value}`) }))],
    ["tsi", TSIS.map((value) => ({ value, name: `${value}: ${t(`tsi.${value}`)}` }))],
  ] as const;
  return (
    <form role="search" aria-label={t("title")} className="flex flex-wrap items-end gap-2 print:hidden">
      <label className="grow-3 basis-72 text-xs text-muted">
        {t("search.text")}
        <input name="q" type="search" defaultValue={search.q} className="field mt-0.5 text-ink" />
      </label>
      {filters.map(([field, options]) => (
        <div key={field} className="min-w-0 grow basis-36 text-xs text-muted">
          <label htmlFor={field}>{t(`search.${field}`)}</label>
          <select id={field} name={field} defaultValue={search[field]} className="field mt-0.5 text-ink">
            <option value="">{t("search.any")}</option>
            {options.map(({ value, name }) => (
              <option key={value} value={value}>
                {name}
              </option>
            ))}
          </select>
        </div>
      ))}
      <CitedFields cited={cited} />
      <button className="button button-primary">{t("search.submit")}</button>
    </form>
  );
}
