import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { RouteAnswer } from "@/lib/language/route-words";

const HASH_DIGITS = 12;

/** `pinned` is the address of this answer with its edition and date. */
export function Citation({ answer, pinned }: { readonly answer: RouteAnswer; readonly pinned: string }): ReactNode {
  const t = useTranslations("route.citation");
  const { edition, date, rulesVersion, releases } = answer;
  return (
    <section aria-label={t("title")} className="break-inside-avoid space-y-1 text-xs text-muted">
      <h3 className="text-sm font-semibold text-ink">{t("title")}</h3>
      <p>{t("register", { edition, date, rulesVersion })}</p>
      <ul>
        {releases.map(({ hash, lapsedAfter, ...release }) => (
          <li key={release.dataset}>
            {t("release", { ...release, hash: hash.slice(0, HASH_DIGITS) })}{" "}
            {lapsedAfter && <span className="font-medium text-condition">{t("lapsed", { lapsedAfter })}</span>}
          </li>
        ))}
      </ul>
      <p className="flex gap-4 *:py-1 print:hidden">
        <a href={pinned} className="link">
          {t("pin")}
        </a>
        <button className="link cursor-pointer" onClick={() => window.print()}>
          {t("print")}
        </button>
      </p>
    </section>
  );
}
