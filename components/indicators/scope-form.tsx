import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { View } from "@/components/elements/view-request";
import { choicesOf } from "@/lib/retrieval/indicators/overview";
import { CORRIDORS, TEN_SCOPES, type Scope } from "@/lib/retrieval/indicators/scope";
import { Choice, ChoiceForm, StateChoice } from "./choice";
import { bodyName, corridorName } from "./scope-words";

export async function ScopeForm({ view, scope }: { readonly view: View; readonly scope: Scope }): Promise<ReactNode> {
  const t = await getTranslations("indicators.scope");
  const { states, managers, tenClasses, corridors } = await choicesOf(view.snapshot, scope);
  const codes = new Map([
    ...(scope.manager ? [[scope.manager, bodyName({ state: "", manager: scope.manager })] as const] : []),
    ...managers.flatMap((body) => (body.manager ? [[body.manager, bodyName(body)] as const] : [])),
  ]);
  return (
    <ChoiceForm cited={view.cited}>
      <StateChoice states={states} state={scope.state} />
      <Choice
        name="manager"
        label={t("manager")}
        value={scope.manager}
        without={t(codes.size > 0 ? "all" : "chooseState")}
        options={[...codes]}
      />
      <Choice
        name="ten"
        label={t("ten")}
        value={scope.ten}
        without={t("all")}
        options={TEN_SCOPES.filter((ten) => ["any", scope.ten, ...tenClasses].includes(ten)).map((ten) => [ten, t(`tenClass.${ten}`)])}
      />
      <Choice
        name="corridor"
        label={t("corridor")}
        value={scope.corridor}
        without={t("all")}
        options={["any", ...CORRIDORS.filter((one) => [scope.corridor, ...corridors].includes(one))].map((one) => [one, corridorName(one)])}
      />
    </ChoiceForm>
  );
}
