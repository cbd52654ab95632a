import { useTranslations } from "next-intl";
import { Suspense, type ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import { shareWords } from "@/components/elements/place-words";
import type { View } from "@/components/elements/view-request";
import { indicatorsAddress } from "@/components/indicators/addresses";
import { LapsedReleases } from "@/components/indicators/cautions";
import { ChoiceForm, StateChoice } from "@/components/indicators/choice";
import { titleIn } from "@/components/indicators/scope-words";
import { TakeAway } from "@/components/ui/take-away";
import type { Monitoring } from "@/lib/retrieval/monitoring/overview";
import { completenessAddress, progressAddress } from "./addresses";
import { Behindhand } from "./behindhand";
import { SubjectHeatMap } from "./heat-maps";
import { LargestGaps } from "./largest-gaps";
import { Part } from "./part";
import { Plans } from "./plans";
import { UpdatesTable } from "./updates-table";

export function MonitoringPage({
  view,
  monitoring,
}: {
  readonly view: View;
  readonly monitoring: Monitoring;
}): ReactNode {
  const [t, indicators] = [useTranslations("monitoring"), useTranslations("indicators")];
  const { state, edition, date, releases, completeness, largestGaps, updates, absentStates, plans } = monitoring;
  if (releases.length === 0)
    return (
      <PageFrame view={view} title={t("title")} summary={t("empty")}>
        {null}
      </PageFrame>
    );

  const asked = { state, ...view.cited };
  const summary = t("summary", {
    share: shareWords(completeness),
    gaps: completeness.required - completeness.met,
    late: updates.filter(({ daysLate }) => daysLate > 0).length,
    datasets: updates.length,
  });
  const actions = [
    { name: t("pages.completeness"), href: completenessAddress(asked) },
    { name: t("pages.report"), href: progressAddress(asked) },
    { name: indicators("title"), href: indicatorsAddress(asked) },
  ];
  return (
    <PageFrame view={view} title={titleIn(t("title"), { state })} summary={summary} actions={actions}>
      <div className="space-y-3">
        <Behindhand updates={updates} absentStates={absentStates} />
        <ChoiceForm cited={view.cited}>
          <StateChoice states={view.snapshot.history.map((release) => release.state)} state={state} />
        </ChoiceForm>
        <LapsedReleases releases={releases} />
        <TakeAway page="/monitoring" route="/api/v1/monitoring" query={{ state }} citation={{ edition, date }} />
      </div>
      <Part title={t("completeness.title")}>
        <Suspense fallback={<p role="status">{t("loading")}</p>}>
          <SubjectHeatMap view={view} scope={{ state }} />
        </Suspense>
        <p className="text-xs text-muted">{t("completeness.note")}</p>
      </Part>
      <Part title={t("gaps.largest")}>
        <LargestGaps gaps={largestGaps} asked={asked} />
      </Part>
      <Part id="updates" title={t("updates.title")}>
        <UpdatesTable updates={updates} cited={view.cited} />
      </Part>
      <Plans plans={plans} cited={view.cited} />
    </PageFrame>
  );
}
