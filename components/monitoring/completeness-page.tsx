import { useTranslations } from "next-intl";
import { Suspense, type ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import type { View } from "@/components/elements/view-request";
import { Choice, ChoiceForm, ManagerChoice, StateChoice } from "@/components/indicators/choice";
import { titleIn } from "@/components/indicators/scope-words";
import { TakeAway } from "@/components/ui/take-away";
import type { ScopeChoices } from "@/lib/retrieval/indicators/overview";
import { SUBJECTS, type CompletenessScope } from "@/lib/retrieval/monitoring/completeness";
import { monitoringCrumb } from "./addresses";
import { ParameterHeatMap } from "./heat-maps";

interface Props {
  readonly view: View;
  readonly scope: CompletenessScope;
  readonly choices: ScopeChoices;
}

export function CompletenessPage({ view, scope, choices }: Props): ReactNode {
  const t = useTranslations("monitoring");
  const { edition, date } = view.snapshot;
  return (
    <PageFrame
      view={view}
      crumbs={[monitoringCrumb({ ...scope, ...view.cited })]}
      title={titleIn(t("pages.completeness"), scope)}
      summary={t("completeness.summary")}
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
        <Suspense fallback={<p role="status">{t("loading")}</p>}>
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
