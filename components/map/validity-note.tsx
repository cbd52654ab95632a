import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { stateAddress, type Cited } from "@/components/ui/addresses";
import { localDay } from "@/lib/language/local";
import type { Overview } from "@/lib/retrieval/map/overview";
import { OUT_OF_DATE } from "./looks";
import { Swatch } from "./swatch";

/** Explains the band beneath sections whose data is outside its validity. */
export function ValidityNote({ overview, asOf }: { readonly overview: Overview; readonly asOf: Cited }): ReactNode {
  const t = useTranslations("map.validity");
  const { lapsed, outdatedSections } = overview;
  if (lapsed.length === 0 && outdatedSections === 0) return null;
  return (
    <div role="note" className="flex gap-2.5 text-xs">
      <Swatch look={OUT_OF_DATE} />
      <div className="space-y-1">
        <p className="font-medium">{t("title")}</p>
        {lapsed.length > 0 && (
          <p>
            {t("lapsed", { count: lapsed.length })}{" "}
            {lapsed.map(({ dataset, state, after }, index) => (
              <span key={dataset}>
                {index > 0 && ", "}
                <Link href={stateAddress(state, asOf)} prefetch={false} className="link whitespace-nowrap">
                  {t("dataset", { dataset, after: localDay(after) })}
                </Link>
              </span>
            ))}
          </p>
        )}
        {outdatedSections > 0 && <p>{t("outdated", { count: outdatedSections })}</p>}
      </div>
    </div>
  );
}
