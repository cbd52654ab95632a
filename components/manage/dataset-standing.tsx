import { useTranslations } from "next-intl";
import { Suspense, type ReactNode } from "react";
import { newDraftAddress } from "@/components/drafts/addresses";
import { shareWords } from "@/components/elements/place-words";
import { compareAddress } from "@/components/ui/addresses";
import { Fact } from "@/components/ui/facts";
import { isUnusable } from "@/lib/drafts/draft-access";
import { dayWords, stateName } from "@/lib/language/local";
import { daysBetween } from "@/lib/management/deadlines";
import type { Duties, Standing } from "@/lib/management/standing";
import type { IsoDate } from "@/lib/network/validity";
import { ConfirmButton } from "./confirm-button";
import { Expiries, LargestGaps } from "./duty-lists";
import { LapseWarning } from "./lapse-warning";
import { OpenDrafts } from "./open-drafts";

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
            {duties.confirmed ? (
              t("confirmed")
            ) : (
              <a href={compareAddress(duties.furthest.dataset, { to: duties.edition })} className="link">
                {t("published", { edition: duties.edition })}
              </a>
            )}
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

export function DatasetStanding({
  standing,
  today,
}: {
  readonly standing: Standing;
  readonly today: IsoDate;
}): ReactNode {
  const t = useTranslations("manage");
  const { dataset, state, mayEdit, drafts, duties } = standing;
  const editable = drafts.find((draft) => draft.status !== "submitted" && !isUnusable(draft));
  const inHand = mayEdit ? { dataset, draftId: editable?.id ?? null } : null;
  return (
    <section aria-label={dataset} className="space-y-4 border-t border-rule pt-5">
      <h2 className="text-lg">
        {dataset} <span className="font-normal text-muted">{stateName(state)}</span>
      </h2>
      {drafts.length > 0 && <OpenDrafts drafts={drafts} mayEdit={mayEdit} />}
      <Suspense>
        <LapseWarning dataset={dataset} />
      </Suspense>
      {duties ? <Dates duties={duties} today={today} /> : <p>{t("unpublished")}</p>}
      <div className="flex flex-wrap gap-2 print:hidden">
        {mayEdit && (
          <a className={`button ${drafts.length > 0 ? "" : "button-primary"}`} href={newDraftAddress(dataset)}>
            {t(duties ? "start" : "startFirst")}
          </a>
        )}
        {duties && <ConfirmButton dataset={dataset} edition={duties.edition} />}
      </div>

      {duties && (
        <div className="grid gap-x-12 gap-y-4 md:grid-cols-2">
          <Expiries release={duties.furthest} today={today} inHand={inHand} />
          <LargestGaps state={state} duties={duties} inHand={inHand} />
        </div>
      )}
    </section>
  );
}
