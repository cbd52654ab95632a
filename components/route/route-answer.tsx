import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { CheckedField } from "@/lib/compatibility/train";
import type { Journey } from "@/lib/retrieval/routes/address";
import type { Detour, RouteView } from "@/lib/retrieval/routes/view";
import { Citation } from "./citation";
import { Fold } from "./fold";
import { EXAMPLE_IDS } from "./journey-form";
import { OUTCOME_LOOKS, VERDICT_OUTCOMES } from "./outcome-looks";
import { OutcomeMark } from "./outcome-mark";
import { Reasons } from "@/components/findings/reasons";
import { SectionTable } from "./section-table";
import { TrainFacts } from "@/components/train/train-facts";
import { useReportWords } from "./use-report-words";

function DetourNote({ detour, onShortest }: { readonly detour: Detour; readonly onShortest: () => void }): ReactNode {
  const [t, { kilometres, ruleList }] = [useTranslations("route.detour"), useReportWords()];
  const [format, { byWayOf, blockers }] = [useFormatter(), detour];
  const lengths = { extra: kilometres(detour.extraMetres), shortest: kilometres(detour.shortestMetres) };
  return (
    <p role="note" className="rounded border border-rule px-3 py-2">
      <strong className="font-semibold">
        {byWayOf.length > 0 ? t("byWayOf", { places: format.list(byWayOf) }) : t("title")}
      </strong>{" "}
      {blockers.length > 0 ? t("blocked", { ...lengths, rules: ruleList(blockers) }) : t("uncertain", lengths)}{" "}
      <button className="link cursor-pointer print:hidden" onClick={onShortest}>
        {t("show")}
      </button>
    </p>
  );
}

interface Props {
  readonly report: RouteView;
  readonly journey: Journey;
  readonly pinned: string;
  readonly onChange: (changes: Partial<Journey>) => void;
  readonly onEditTrain: (field: CheckedField) => void;
}

/** The answer, then the reasons, then the details. */
export function RouteAnswer({ report: { answer, detour }, journey, pinned, onChange, onEditTrain }: Props): ReactNode {
  const [t, { kilometres }] = [useTranslations("route"), useReportWords()];
  const { summary, found, verdict, lengthMetres, sections } = answer;
  const { from, to, via, prefer, train, trainText } = journey;
  const outcome = verdict ? VERDICT_OUTCOMES[verdict] : "unchecked";
  const example = EXAMPLE_IDS.find((id) => id === trainText);
  const trainName = example ? t("journey.example", { name: t(`examples.${example}`) }) : train?.name;

  return (
    <section aria-label={t("report.name")} className="space-y-4">
      <div className={`flex gap-3 rounded border-l-4 p-3 [print-color-adjust:exact] ${OUTCOME_LOOKS[outcome].box}`}>
        <OutcomeMark outcome={outcome} size={28} />
        <div className="min-w-0 space-y-1 wrap-anywhere">
          <h2 className="leading-snug">{summary}</h2>
          <p className="text-xs text-muted">
            {[from, ...via, to].map((stop) => stop?.name).join(" – ")}
            {found && <span className="whitespace-nowrap"> · {kilometres(lengthMetres)}</span>}
          </p>
        </div>
      </div>
      {detour && <DetourNote detour={detour} onShortest={() => onChange({ prefer: "shortest" })} />}
      {verdict === "incompatible" && prefer !== "shortest" && !detour && <p>{t("report.noWayRound")}</p>}
      {verdict && train && <Reasons {...{ answer, train, onEditTrain }} />}

      {sections.length > 0 && (
        <div>
          <h3 className="font-semibold">{t("report.limits")}</h3>
          <p className="mt-1 mb-3 text-muted">
            {t("report.reversal")} {t("report.responsible")}
          </p>
          {train && (
            <Fold title={t("report.trainFacts")}>
              {trainName && <p className="wrap-anywhere">{trainName}</p>}
              <TrainFacts train={train} />
            </Fold>
          )}
          <Fold title={t("table.title", { count: sections.length })} aside={kilometres(lengthMetres)}>
            <SectionTable answer={answer} />
          </Fold>
        </div>
      )}
      <Citation answer={answer} pinned={pinned} />
    </section>
  );
}
