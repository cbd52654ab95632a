"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ELEMENT_KINDS } from "@/lib/catalogue/element-kinds";
import type { BuilderView } from "@/lib/retrieval/search/builder-view";
import { turnTo } from "@/lib/retrieval/search/editing";
import { ConditionList } from "./condition-list";
import { ScopeChoices } from "./scope-choices";
import { useShownSearch } from "./shown-search";

export function Builder({ tests, scopes }: Omit<BuilderView, "search">): ReactNode {
  const t = useTranslations("search");
  const { search, show } = useShownSearch();

  function lookFor(name: string): void {
    const element = ELEMENT_KINDS.find((kind) => kind === name);
    if (element) show({ search: turnTo(search, element), columns: undefined, sort: undefined });
  }

  return (
    <section aria-label={t("builder.name")} className="space-y-5">
      <label className="block text-base font-semibold">
        {t("builder.element")}
        <select
          value={search.element}
          onChange={(event) => lookFor(event.target.value)}
          className="field mt-1 font-normal"
        >
          {ELEMENT_KINDS.map((kind) => (
            <option key={kind} value={kind}>
              {t(`all.${kind}`)}
            </option>
          ))}
        </select>
      </label>
      <div className="space-y-2">
        <h2>{t("builder.conditions")}</h2>
        <ConditionList conditions={search.where ?? []} kind={search.element} place={[]} together tests={tests} />
      </div>
      <div className="space-y-2">
        <h2>{t("builder.within")}</h2>
        {scopes.map((one) => (
          <ScopeChoices key={one.scope} {...one} />
        ))}
      </div>
      <p className="text-xs text-muted">{t("builder.countsNote")}</p>
    </section>
  );
}
