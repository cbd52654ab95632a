import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { BuilderView } from "@/lib/retrieval/search/builder-view";
import type { Literal } from "@/lib/retrieval/search/terms";
import { ChoiceList } from "./choice-list";
import { useShownSearch } from "./shown-search";
import { ValueForm } from "./value-form";

export function ScopeChoices({ scope, choices, more }: BuilderView["scopes"][number]): ReactNode {
  const t = useTranslations("search");
  const { search, show } = useShownSearch();
  const chosen = search[scope] ?? [];
  const [startsOpen] = useState(scope === "state" || chosen.length > 0);
  const choose = (values: readonly Literal[]): void =>
    show({ search: { ...search, [scope]: [...new Set(values)].map(String) } });
  return (
    <details open={startsOpen} className="rounded border border-rule">
      <summary className="px-2.5 py-2">
        <span className="font-medium">{t(`scope.${scope}`)}</span>{" "}
        <span className="text-muted">{t("builder.chosen", { count: chosen.length })}</span>
      </summary>
      <div className="space-y-2 px-2.5 pb-2.5">
        <ChoiceList legend={t(`scope.${scope}`)} {...{ choices, more, chosen }} onChange={choose} />
        {more > 0 && (
          <ValueForm
            key={chosen.length}
            type="text"
            inputs={[{ label: t("builder.another"), value: "" }]}
            button={t("builder.addValue")}
            onApply={(texts) => choose([...chosen, ...texts])}
          />
        )}
      </div>
    </details>
  );
}
