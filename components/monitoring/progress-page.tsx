import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Caution, PageFrame } from "@/components/elements/page-frame";
import { shareWords } from "@/components/elements/place-words";
import type { View } from "@/components/elements/view-request";
import { LapsedReleases } from "@/components/indicators/cautions";
import { Choice, ChoiceForm, StateChoice } from "@/components/indicators/choice";
import { titleIn } from "@/components/indicators/scope-words";
import { TakeAway } from "@/components/ui/take-away";
import { dayWords } from "@/lib/language/local";
import { amountWords } from "@/lib/retrieval/indicators/indicator-words";
import { coversState } from "@/lib/retrieval/indicators/scope";
import { periodOf, periodsBetween, type Period } from "@/lib/retrieval/monitoring/periods";
import type { ProgressReport } from "@/lib/retrieval/monitoring/progress";
import { monitoringCrumb, progressAddress } from "./addresses";
import { LargestGaps } from "./largest-gaps";
import { Part } from "./part";
import { Plans } from "./plans";
import { ProgressTable, ReleasesTable } from "./progress-tables";
import { UpdatesTable } from "./updates-table";

export function ProgressPage({ view, report }: { readonly view: View; readonly report: ProgressReport }): ReactNode {
  const [t, format] = [useTranslations("monitoring"), useFormatter()];
  const [{ history }, { state, period, until, edition, date, total }] = [view.snapshot, report];
  const [firstDay] = history
    .flatMap((release) => (coversState({ state }, release.state) ? release.effectiveFrom : []))
    .sort();
  const nameOf = ({ from, to }: Period): string =>
    format.dateTimeRange(new Date(from), new Date(to), { month: "long", year: "numeric" });
  const periods = new Map([...periodsBetween(firstDay ?? date, date), period].map((one) => [one.id, nameOf(one)]));
  const held = total.after.datasets > 0;
  const summary = held
    ? t("report.summary", {
        releases: total.releases,
        length: amountWords("line", total.after.lineMetres),
        share: shareWords(total.after),
        late: total.lateDatasets,
      })
    : t("report.nothing");
  const first = firstDay && {
    name: t("report.first"),
    href: progressAddress({ state, edition: view.cited.edition }, periodOf(firstDay).id),
  };
  return (
    <PageFrame
      view={view}
      crumbs={[monitoringCrumb({ state, ...view.cited })]}
      title={titleIn(t("report.title", { period: nameOf(period) }), { state })}
      summary={summary}
      actions={first && !held ? [first] : []}
    >
      <div className="space-y-3">
        <ChoiceForm cited={view.cited}>
          <Choice name="period" label={t("report.period")} value={period.id} options={[...periods]} />
          <StateChoice states={history.map((release) => release.state)} state={state} />
        </ChoiceForm>
        {until < period.to && <Caution>{t("report.running", { date: dayWords(until) })}</Caution>}
        <LapsedReleases releases={report.updates} />
        <p className="text-xs text-muted">{t("report.basis")}</p>
        <TakeAway
          page="/monitoring/report"
          route="/api/v1/monitoring/report"
          query={{ period: period.id, state }}
          citation={{ edition, date }}
        />
      </div>
      {held && (
        <>
          <Part title={t("report.progress")}>
            <ProgressTable report={report} />
            <p className="text-xs text-muted">{t("report.changeNote")}</p>
            <p className="text-xs text-muted">{t("report.knownNote")}</p>
          </Part>
          <Part title={t("report.releases")}>
            <ReleasesTable report={report} />
          </Part>
          <Part title={t("updates.title")}>
            <UpdatesTable updates={report.updates} cited={{ edition, date: until }} />
          </Part>
          <Part title={t("report.gaps")}>
            <LargestGaps gaps={report.largestGaps} asked={{ state, edition, date: until }} />
          </Part>
          <Plans plans={report.plans} cited={{ edition, date: until }} />
        </>
      )}
    </PageFrame>
  );
}
