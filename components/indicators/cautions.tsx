import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Caution } from "@/components/elements/page-frame";
import { sectionAddress, type Cited } from "@/components/ui/addresses";
import { FoldedList } from "@/components/ui/folded-list";
import { dayWords, seriesOf } from "@/lib/language/local";
import type { CitedRelease } from "@/lib/retrieval/citation";
import type { Overview } from "@/lib/retrieval/indicators/overview";

export function LapsedReleases({
  releases,
}: {
  readonly releases: readonly Pick<CitedRelease, "dataset" | "lapsedAfter">[];
}): ReactNode {
  const t = useTranslations("indicators.caution");
  const lapsed = releases.flatMap(({ dataset, lapsedAfter }) =>
    lapsedAfter ? t("lapsedOne", { dataset, date: dayWords(lapsedAfter) }) : [],
  );
  return lapsed.length > 0 && <Caution>{t("lapsed", { count: lapsed.length, datasets: seriesOf(lapsed) })}</Caution>;
}

/** What a reader must know before quoting the figures. */
export function Cautions({ overview, cited }: { readonly overview: Overview; readonly cited: Cited }): ReactNode {
  const t = useTranslations("indicators");
  const { implausibleLengths: lengths, unplacedMetres, releases } = overview;
  const excess = lengths.reduce((sum, { statedMetres, likelyMetres }) => sum + statedMetres - likelyMetres, 0) / 1000;
  return (
    <div className="space-y-2">
      {lengths.length > 0 && (
        <div className="border-l-4 border-condition bg-condition-wash px-3 py-2">
          <p>{t("caution.implausible", { count: lengths.length, excess })}</p>
          <FoldedList
            unfolded={4}
            items={lengths.map(({ section, name, state, statedMetres, likelyMetres }) => (
              <li key={section}>
                <span className="mr-2 font-medium">{state}</span>
                <a href={sectionAddress(section, cited)} className="link">
                  {t("caution.implausibleOne", { name, stated: statedMetres / 1000, likely: likelyMetres })}
                </a>
              </li>
            ))}
          />
        </div>
      )}
      {unplacedMetres > 0 && <Caution>{t("caution.unplaced", { length: unplacedMetres / 1000 })}</Caution>}
      <LapsedReleases releases={releases} />
      {releases.length > 0 && <p className="text-xs text-muted">{t("coverage", { datasets: releases.length })}</p>}
    </div>
  );
}
