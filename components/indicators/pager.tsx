import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

export const PAGE_ROWS = 25;

/** The first row of the page that an address asks for. Anything else gives the first page. */
export function cursorIn(text: string | undefined, total: number): number {
  const cursor = Number(text);
  return Number.isInteger(cursor) && cursor > 0 && cursor < total ? cursor : 0;
}

interface Props {
  readonly cursor: number;
  readonly total: number;
  readonly addressOf: (cursor: number) => string;
}

export function Pager({ cursor, total, addressOf }: Props): ReactNode {
  const t = useTranslations("indicators.pager");
  const last = Math.min(total, cursor + PAGE_ROWS);
  return (
    total > PAGE_ROWS && (
      <nav aria-label={t("label")} className="flex flex-wrap items-center gap-2">
        {cursor > 0 && (
          <a href={addressOf(Math.max(0, cursor - PAGE_ROWS))} className="button print:hidden">
            {t("previous")}
          </a>
        )}
        {last < total && (
          <a href={addressOf(last)} className="button print:hidden">
            {t("next")}
          </a>
        )}
        <span className="text-muted">{t("range", { first: cursor + 1, last, total })}</span>
      </nav>
    )
  );
}
