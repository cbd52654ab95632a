"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Addressee } from "@/lib/retrieval/open-questions/addressees";
import { LazyFold } from "./on-demand";

interface Props {
  /** The query of the route's address. */
  readonly query: string;
  readonly addressees: readonly Addressee[];
}

export function QuestionDownloads({ query, addressees }: Props): ReactNode {
  const t = useTranslations("decisions.questions");
  return (
    <LazyFold title={t("send")} className="print:hidden">
      <ul className="pl-5">
        {[{ id: "", name: t("whole") }, ...addressees].map(({ id, name }) => (
          <li key={id} className="flex items-baseline gap-4">
            <span className="flex-1 wrap-anywhere">{name}</span>
            {(["xlsx", "csv"] as const).map((format) => (
              <a
                key={format}
                href={`/api/v1/routes/questions?${query}&${new URLSearchParams({ format, ...(id && { addressee: id }) })}`}
                download
                aria-label={t("downloadLabel", { format: t(format), name })}
                className="link py-1"
              >
                {t(format)}
              </a>
            ))}
          </li>
        ))}
      </ul>
    </LazyFold>
  );
}
