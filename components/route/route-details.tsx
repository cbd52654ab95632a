import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { TrainFacts } from "@/components/train/train-facts";
import type { RouteView } from "@/lib/retrieval/routes/view";
import { Fold } from "./fold";
import type { Editing } from "./journey-edits";
import { SectionTable } from "./section-table";
import { useReportWords } from "./use-report-words";

export function RouteDetails({ view, journey, onChange }: Editing & { readonly view: RouteView }): ReactNode {
  const [t, { kilometres }, { sections, lengthMetres }] = [useTranslations("route"), useReportWords(), view.answer];
  // A long route has hundreds of rows, so they are made when they are first opened or printed.
  const [wanted, setWanted] = useState(false);
  useEffect(() => {
    const want = (): void => flushSync(() => setWanted(true));
    window.addEventListener("beforeprint", want);
    return () => window.removeEventListener("beforeprint", want);
  }, []);

  return (
    <div>
      {journey.train && (
        <Fold title={t("report.trainFacts")}>
          <TrainFacts train={journey.train} />
        </Fold>
      )}
      {journey.changes.map(
        ({ at, train }) =>
          train && (
            <Fold key={at.id} title={t("report.trainFrom", { name: at.name })}>
              <TrainFacts train={train} />
            </Fold>
          ),
      )}
      {sections.length > 0 && (
        <Fold title={t("table.title", { count: sections.length })} aside={kilometres(lengthMetres)} onToggle={() => setWanted(true)}>
          {wanted && <SectionTable {...{ view, journey, onChange }} />}
        </Fold>
      )}
      <p className="border-t border-rule pt-3 text-xs text-muted">
        {t("report.reversal")} {t("report.responsible")}
      </p>
    </div>
  );
}
