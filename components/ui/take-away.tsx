"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { address, type Query } from "./addresses";
import { useConventions } from "./conventions";
import { PrintButton } from "./print-button";

interface Props {
  /** The page that shows this answer, and the route that gives it as a file, if one does. */
  readonly page: string;
  readonly route?: string;
  /** What was asked. Both take the same query. */
  readonly query: Query;
  readonly citation: { readonly edition: number; readonly date: string };
}

/** The downloads of an answer, and a link that gives the same answer for ever. */
export function TakeAway({ page, route, query, citation: { edition, date } }: Props): ReactNode {
  const local = useConventions();
  const t = useTranslations("shell");
  const pinned = { ...query, edition, date };
  return (
    <div role="group" aria-label={t("downloads.label")} className="flex flex-wrap items-center gap-x-2 gap-y-2">
      {route &&
        (["xlsx", "csv"] as const).map((format) => (
          <a key={format} href={address(route, { ...pinned, format })} download className="button print:hidden">
            {t(`downloads.${format}`)}
          </a>
        ))}
      <PrintButton />
      <p className="text-xs text-muted">
        {t("asOf.citation", { edition, date: local.day(date) })}{" "}
        <a href={address(page, pinned)} className="link print:hidden">
          {t("downloads.cite")}
        </a>
      </p>
    </div>
  );
}
