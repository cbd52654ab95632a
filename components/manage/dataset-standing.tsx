import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { shareWords } from "@/components/elements/place-words";
import { address } from "@/components/ui/addresses";
import { Fact } from "@/components/ui/facts";
import { dayWords, stateName } from "@/lib/language/local";
import { daysBetween } from "@/lib/management/deadlines";
import type { Duties, Standing } from "@/lib/management/standing";
import { isoDate, type IsoDate } from "@/lib/network/validity";
import { ConfirmButton } from "./confirm-button";
import { Expiries, LargestGaps } from "./duty-lists";

function Dates({ duties, today }: { readonly duties: Duties; readonly today: IsoDate }): ReactNode {
  const t = useTranslations("manage");
  const days = daysBetween(today, duties.nextDue);
  return (
    <>
      <p className={`text-base font-medium ${days < 0 ? "text-fail" : ""}`}>
        {t(days < 0 ? "due.overdue" : "due.ahead", { days: Math.abs(days) })}
      </p>
      <dl className="grid grid-cols-2 gap-4 rounded bg-wash p-4 md:grid-cols-4">
        <Fact name={t("lastUpdate")}>
          {dayWords(duties.lastUpdate)}
          <span className="block text-xs font-normal text-muted">
            {duties.confirmed ? t("confirmed") : t("published", { edition: duties.edition })}
          </span>
        </Fact>
        <Fact name={t("nextDue")}>{dayWords(duties.nextDue)}</Fact>
        <Fact name={t("networkStatement")}>
          {duties.networkStatement ? (
            dayWords(duties.networkStatement)
          ) : (
            <span className="font-normal text-muted">{t("noStatementDay")}</span>
          )}
        </Fact>
        <Fact name={t("completeness")}>{shareWords(duties.completeness)}</Fact>
      </dl>
    </>
  );
}

function Drafts({ drafts, mayEdit }: Standing): ReactNode {
  const t = useTranslations("manage.drafts");
  return (
    <div>
      <h3 className="font-semibold">{t("title")}</h3>
      <ul className="divide-y divide-rule">
        {drafts.map(({ id, status, source, createdBy, updatedAt, comment }) => (
          <li key={id} className="flex flex-wrap items-baseline gap-x-3 py-1.5">
            <a
              className="link font-medium"
              href={`/drafts/${id}${status === "submitted" && !mayEdit ? "/review" : ""}`}
            >
              {source ?? t("byForm")}
            </a>
            <span
              className={`rounded px-1.5 text-xs font-medium ${status === "submitted" ? "bg-accent-wash text-accent" : "bg-wash"}`}
            >
              {t(`status.${status}`)}
            </span>
            <span className="text-muted">{t("line", { by: createdBy, date: dayWords(isoDate(updatedAt)) })}</span>
            {comment && <span className="w-full text-condition">{t("returned", { comment })}</span>}
          </li>
        ))}
      </ul>
    </div>
  );
}

export function DatasetStanding({
  standing,
  today,
}: {
  readonly standing: Standing;
  readonly today: IsoDate;
}): ReactNode {
  const t = useTranslations("manage");
  const { dataset, state, mayEdit, drafts, duties } = standing;
  return (
    <section aria-label={dataset} className="space-y-4 border-t border-rule pt-5">
      <h2 className="text-lg">
        {dataset} <span className="font-normal text-muted">{stateName(state)}</span>
      </h2>
      {duties ? <Dates duties={duties} today={today} /> : <p>{t("unpublished")}</p>}
      <div className="flex flex-wrap gap-2 print:hidden">
        {mayEdit && (
          <a className="button button-primary" href={address("/drafts/new", { dataset })}>
            {t(duties ? "start" : "startFirst")}
          </a>
        )}
        {duties && <ConfirmButton dataset={dataset} edition={duties.edition} />}
      </div>
      {drafts.length > 0 && <Drafts {...standing} />}
      {duties && (
        <div className="grid gap-x-12 gap-y-4 md:grid-cols-2">
          <Expiries {...duties} />
          <LargestGaps state={state} duties={duties} />
        </div>
      )}
    </section>
  );
}
