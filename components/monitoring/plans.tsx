import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { compareNames, dayWords, stateName } from "@/lib/language/local";
import { PLAN_DUE, STAGES, type StageStanding, type StageStatus } from "@/lib/management/implementation-plan";
import { evidenceWords, statusWords } from "@/lib/retrieval/monitoring/plan-words";
import type { Evidence, StatePlan } from "@/lib/retrieval/monitoring/plans";
import { monitoringAddress } from "./addresses";
import { Part } from "./part";
import { VerdictMark, type Tone } from "./verdict-mark";

type Plan = StatePlan & { readonly evidence?: Evidence };

const TONES: Readonly<Record<StageStatus, Tone>> = {
  "not-entered": "silent",
  planned: "plain",
  "planned-late": "doubtful",
  overdue: "bad",
  completed: "good",
  "completed-late": "doubtful",
};

function Status({ standing: { status, day } }: { readonly standing: StageStanding }): ReactNode {
  return <VerdictMark tone={TONES[status]}>{statusWords(status, dayWords(day ?? ""))}</VerdictMark>;
}

function OnePlan({
  plan: { state, responsibleBody, submittedOn, stages, evidence },
}: {
  readonly plan: Plan;
}): ReactNode {
  const [t, all] = [useTranslations("monitoring"), useTranslations()];
  const columns = [t("column.stage"), t("column.deadline"), t("column.plan"), ...(evidence ? [t("column.shows")] : [])];
  return (
    <>
      {responsibleBody && <p>{t("plan.body", { name: responsibleBody })}</p>}
      <p>
        {t("plan.due", { date: dayWords(PLAN_DUE) })}{" "}
        {submittedOn ? t("plan.submitted", { date: dayWords(submittedOn) }) : t("plan.notSubmitted")}{" "}
        <a href={`/manage/settings/${state}`} className="link print:hidden">
          {t("plan.edit")}
        </a>
      </p>
      <DataTable label={t("plan.one")} columns={columns}>
        <tbody>
          {stages.map((standing) => (
            <tr key={standing.stage}>
              <th scope="row" className="w-1/4 min-w-44">
                <span className="font-medium">{all(`manage.settings.plan.stage.${standing.stage}`)}</span>
                <small className="block">{t(`plan.what.${standing.stage}`)}</small>
              </th>
              <td className="whitespace-nowrap">
                {dayWords(standing.deadline)}
                <small className="block">{t("plan.article", { paragraph: standing.paragraph })}</small>
              </td>
              <td className="min-w-40">
                <Status standing={standing} />
                {standing.extent !== null &&
                  t(standing.stage === "privateSidings" ? "plan.number" : "plan.kilometres", {
                    extent: standing.extent,
                  })}
                <small className="block">{standing.note}</small>
              </td>
              {evidence && <td className="w-2/5 min-w-56">{evidenceWords(standing.stage, evidence).join(" ")}</td>}
            </tr>
          ))}
        </tbody>
      </DataTable>
    </>
  );
}

function AllPlans({ plans, cited }: { readonly plans: readonly Plan[]; readonly cited: Cited }): ReactNode {
  const t = useTranslations();
  const stages = STAGES.map(({ stage, deadline }) =>
    t("monitoring.plan.by", { stage: t(`manage.settings.plan.stage.${stage}`), date: dayWords(deadline) }),
  );
  return (
    <DataTable label={t("monitoring.plan.title")} columns={[t("monitoring.column.state"), ...stages]}>
      <tbody className="[&_td]:min-w-36">
        {plans
          .toSorted((a, b) => compareNames(stateName(a.state), stateName(b.state)))
          .map(({ state, stages: own }) => (
            <tr key={state}>
              <th scope="row">
                <a href={`${monitoringAddress({ state, ...cited })}#plan`} className="link">
                  {stateName(state)}
                </a>
              </th>
              {own.map((standing) => (
                <td key={standing.stage}>
                  <Status standing={standing} />
                </td>
              ))}
            </tr>
          ))}
      </tbody>
    </DataTable>
  );
}

export function Plans({ plans, cited }: { readonly plans: readonly Plan[]; readonly cited: Cited }): ReactNode {
  const t = useTranslations("monitoring.plan");
  const [plan, other] = plans;
  return (
    <Part id="plan" title={t(other ? "title" : "one")}>
      {plan && !other ? <OnePlan plan={plan} /> : <AllPlans plans={plans} cited={cited} />}
      <p className="text-xs text-muted">{t("cannotTell")}</p>
      <p className="text-xs text-muted">{t("note")}</p>
    </Part>
  );
}
