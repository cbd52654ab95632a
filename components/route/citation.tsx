import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useConventions } from "@/components/ui/conventions";
import type { RouteView } from "@/lib/retrieval/routes/view";

const HASH_DIGITS = 12;

export function Citation({ answer }: Pick<RouteView, "answer">): ReactNode {
  const local = useConventions();
  const t = useTranslations("route.citation");
  const { edition, date, rulesVersion, releases } = answer;
  return (
    <section aria-label={t("title")} className="break-inside-avoid space-y-1 text-xs text-muted">
      <h3 className="text-sm font-semibold text-ink">{t("title")}</h3>
      <p>{t("register", { edition, date: local.day(date), rulesVersion })}</p>
      <ul>
        {releases.map(({ hash, lapsedAfter, ...release }) => (
          <li key={release.dataset}>
            {t("release", {
              ...release,
              effectiveFrom: local.day(release.effectiveFrom),
              hash: hash.slice(0, HASH_DIGITS),
            })}{" "}
            {lapsedAfter && (
              <span className="font-medium text-condition">{t("lapsed", { lapsedAfter: local.day(lapsedAfter) })}</span>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
