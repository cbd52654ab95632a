import { useTranslations } from "next-intl";
import { Suspense, type ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import { shareWords } from "@/components/elements/place-words";
import type { View } from "@/components/elements/view-request";
import { Choice, ChoiceForm, ManagerChoice, StateChoice } from "@/components/indicators/choice";
import { titleIn } from "@/components/indicators/scope-words";
import { TakeAway } from "@/components/ui/take-away";
import { words } from "@/lib/language/words";
import type { ScopeChoices } from "@/lib/retrieval/indicators/overview";
import { completenessOf, SUBJECTS, type CompletenessScope } from "@/lib/retrieval/monitoring/completeness";
import { monitoringCrumb } from "./addresses";
import { ParameterHeatMap } from "./heat-maps";

interface Props {
  readonly view: View;
  readonly scope: CompletenessScope;
  readonly choices: ScopeChoices;
}

async function Answer({ view, scope }: Omit<Props, "choices">): Promise<ReactNode> {
  const { total, parameters } = await completenessOf(view.snapshot, scope);
  if (total.required === 0) return words("monitoring.completeness.noneHere");
  return words("monitoring.completeness.summary", {
    share: shareWords(total),
    gaps: total.required - total.met,
    parameters: parameters.filter(({ required, met }) => met < required).length,
  });
}

export function CompletenessPage({ view, scope, choices }: Props): ReactNode {
  const t = useTranslations("monitoring");
  const { edition, date } = view.snapshot;
  return (
    <PageFrame
      view={view}
      crumbs={[monitoringCrumb({ ...scope, ...view.cited })]}
      title={titleIn(t("pages.completeness"), scope)}
      summary={
        <Suspense fallback={<span role="status">{t("loading")}</span>}>
          <Answer view={view} scope={scope} />
        </Suspense>
      }
    >
      <div className="space-y-3">
        <ChoiceForm cited={view.cited}>
          <StateChoice states={choices.states} state={scope.state} />
          <ManagerChoice managers={choices.managers} manager={scope.manager} />
          <Choice
            name="subject"
            label={t("completeness.subject")}
            value={scope.subject}
            without={t("completeness.all")}
            options={SUBJECTS.map((subject) => [subject, t(`subject.${subject}`)])}
          />
        </ChoiceForm>
        <Suspense>
          <ParameterHeatMap view={view} scope={scope} />
        </Suspense>
        <p className="text-xs text-muted">{t("completeness.note")}</p>
        <TakeAway
          page="/monitoring/completeness"
          route="/api/v1/monitoring/completeness"
          query={scope}
          citation={{ edition, date }}
        />
      </div>
    </PageFrame>
  );
}
