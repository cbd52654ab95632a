import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LazyFold } from "@/components/route-findings/on-demand";
import { TrainFacts } from "@/components/train/train-facts";
import type { RouteView } from "@/lib/retrieval/routes/view";
import type { Editing } from "./journey-edits";
import { SectionTable } from "./section-table";
import { useReportWords } from "./use-report-words";

export function RouteDetails({ view, journey, onChange }: Editing & { readonly view: RouteView }): ReactNode {
  const t = useTranslations("route");
  const { kilometres } = useReportWords();
  const { sections, lengthMetres } = view.answer;

  return (
    <div>
      {journey.train && (
        <LazyFold title={t("report.trainFacts")}>
          <TrainFacts train={journey.train} />
        </LazyFold>
      )}
      {journey.changes.map(
        ({ at, train }) =>
          train && (
            <LazyFold key={at.id} title={t("report.trainFrom", { name: at.name })}>
              <TrainFacts train={train} />
            </LazyFold>
          ),
      )}
      {sections.length > 0 && (
        <LazyFold title={t("table.title", { count: sections.length })} aside={kilometres(lengthMetres)}>
          <SectionTable {...{ view, journey, onChange }} />
        </LazyFold>
      )}
      <p className="border-t border-rule pt-3 text-xs text-muted">
        {t("report.reversal")} {t("report.responsible")}
      </p>
    </div>
  );
}
