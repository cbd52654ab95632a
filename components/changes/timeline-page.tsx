import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { crumbsTo } from "@/components/elements/page-frame";
import { elementAddress, type Cited } from "@/components/ui/addresses";
import { Breadcrumbs } from "@/components/ui/breadcrumbs";
import { concerns } from "@/lib/retrieval/history/change-rows";
import { isOfTheWhole, type Timeline } from "@/lib/retrieval/history/timeline";
import { ParameterChoice } from "./change-filter-form";
import { TimelineMoment } from "./timeline-moment";

interface Props {
  readonly timeline: Timeline;
  /** The address names an edition. */
  readonly pinned: boolean;
  readonly parameter: string | undefined;
}

export function TimelinePage({ timeline, pinned, parameter }: Props): ReactNode {
  const t = useTranslations("changes");
  const { kind, id, name, edition, releases, moments } = timeline;
  const addressOf = (cited: Cited): string => elementAddress(kind, id, cited);
  const cited = pinned ? { edition } : {};
  const changes = moments.flatMap((moment) => moment.changes);
  const count = changes.filter(
    (change) => change.type !== "validity" && !(change.type === "added" && isOfTheWhole(change)),
  ).length;
  const shown = moments
    .map((moment) => ({ ...moment, changes: moment.changes.filter((change) => concerns(change, parameter)) }))
    .filter((moment) => moment.changes.length > 0);
  const lastSeen = moments.find((moment) => moment.changes.some(isOfTheWhole));

  return (
    <div className="page space-y-6 wrap-break-word">
      <header className="space-y-2">
        <Breadcrumbs
          crumbs={[
            ...crumbsTo(releases[0], cited),
            { name, href: addressOf(lastSeen && !lastSeen.after && lastSeen.before ? lastSeen.before : cited) },
          ]}
        />
        <h1>{t("history.title", { name })}</h1>
        <p className="text-base">
          {t("history.changes", { count })} {t("history.summary", { kind, releases: releases.length })}
        </p>
        {pinned && (
          <p className="text-muted">
            {t("history.upTo", { edition })}{" "}
            <a href="?" className="link">
              {t("history.whole")}
            </a>
          </p>
        )}
      </header>
      {(parameter !== undefined || changes.some(({ type }) => type === "value")) && (
        <form className="flex max-w-lg items-end gap-2 print:hidden">
          {pinned && <input type="hidden" name="edition" value={edition} />}
          <ParameterChoice changes={changes} chosen={parameter} />
          <button className="button">{t("filter.apply")}</button>
        </form>
      )}
      {shown.length === 0 ? (
        <p className="text-muted">{t("history.noMatch")}</p>
      ) : (
        <ol aria-label={t("history.timeline")} className="ml-1.5 border-l-2 border-rule">
          {shown.map((moment) => (
            <TimelineMoment
              key={`${moment.release.edition} ${moment.effectiveFrom}`}
              moment={moment}
              addressOf={addressOf}
            />
          ))}
        </ol>
      )}
    </div>
  );
}
