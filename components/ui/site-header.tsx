"use client";

import { useTranslations } from "next-intl";
import { usePathname, useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { PlaceSearch } from "@/components/search/place-search";
import { pointAddress } from "./addresses";
import { AREAS, whereaboutsOf } from "./destinations";
import type { LanguageName } from "./language-links";
import { PageLink } from "./page-link";
import { SiteMenu } from "./site-menu";
import { useCited } from "./use-cited";

interface Props {
  readonly account: ReactNode;
  readonly languages: readonly LanguageName[];
}

/** A wide window has a tab for each area, and the present area's pages beneath. A narrow one has only the menu. */
export function SiteHeader({ account, languages }: Props): ReactNode {
  const t = useTranslations("shell");
  const [router, here, asOf] = [useRouter(), whereaboutsOf(usePathname()), useCited()];
  return (
    <header className="print:hidden">
      <div className="flex flex-wrap items-center gap-x-3 border-b border-rule px-4 xl:gap-x-6">
        <PageLink page="map" asOf={asOf} className="py-3 text-base font-semibold tracking-tight text-accent">
          {t("name")}
        </PageLink>
        <nav aria-label={t("navigation")} className="flex min-w-0 gap-x-3 max-md:order-last max-md:w-full xl:gap-x-5">
          {AREAS.map((area) => (
            <PageLink
              key={area.name}
              page={area.pages[0]}
              asOf={asOf}
              aria-current={area === here.area ? "true" : undefined}
              className="border-b-2 border-transparent py-3.5 font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink max-lg:hidden"
            >
              {t(`areas.${area.name}`)}
            </PageLink>
          ))}
          <SiteMenu here={here} asOf={asOf} languages={languages} />
        </nav>
        <search className="ml-auto min-w-0 flex-1 md:max-w-80">
          <PlaceSearch
            label={t("search.label")}
            hideLabel
            placeholder={t("search.label")}
            onChoose={(place) => router.push(pointAddress(place.id, asOf))}
          />
        </search>
        {account}
      </div>
      {here.area && here.area.pages.length > 1 && (
        <nav
          aria-label={t("pagesOf", { area: t(`areas.${here.area.name}`) })}
          className="flex gap-x-1 border-b border-rule bg-wash px-2 py-1 max-lg:hidden"
        >
          {here.area.pages.map((page) => (
            <PageLink
              key={page}
              page={page}
              asOf={asOf}
              aria-current={page === here.page ? "page" : undefined}
              className="rounded px-2 py-0.5 text-muted hover:text-ink aria-[current]:bg-white aria-[current]:font-semibold aria-[current]:text-ink aria-[current]:shadow-xs"
            >
              {t(`pages.${page}`)}
            </PageLink>
          ))}
        </nav>
      )}
    </header>
  );
}
