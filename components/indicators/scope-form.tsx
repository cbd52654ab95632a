import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { View } from "@/components/elements/view-request";
import { choicesOf } from "@/lib/retrieval/indicators/overview";
import { CORRIDORS, TEN_SCOPES, type Scope } from "@/lib/retrieval/indicators/scope";
import { Choice, ChoiceForm, ManagerChoice, StateChoice } from "./choice";
import { corridorName } from "./scope-words";

export async function ScopeForm({ view, scope }: { readonly view: View; readonly scope: Scope }): Promise<ReactNode> {
  const t = await getTranslations("indicators.scope");
  const { states, managers, tenClasses, corridors } = await choicesOf(view.snapshot, scope);
  return (
    <ChoiceForm cited={view.cited}>
      <StateChoice states={states} state={scope.state} />
      <ManagerChoice managers={managers} manager={scope.manager} />
      <Choice
        name="ten"
        label={t("ten")}
        value={scope.ten}
        without={t("all")}
        options={TEN_SCOPES.filter((ten) => ["any", scope.ten, ...tenClasses].includes(ten)).map((ten) => [
          ten,
          t(`tenClass.${ten}`),
        ])}
      />
      <Choice
        name="corridor"
        label={t("corridor")}
        value={scope.corridor}
        without={t("all")}
        options={["any", ...CORRIDORS.filter((one) => [scope.corridor, ...corridors].includes(one))].map((one) => [
          one,
          corridorName(one),
        ])}
      />
    </ChoiceForm>
  );
}
