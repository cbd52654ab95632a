"use client";

import { useTranslations } from "next-intl";
import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { PlaceSearch } from "@/components/search/place-search";
import { address, mapAddress, pointAddress } from "./addresses";
import type { LanguageName } from "./language-links";
import { SiteMenu } from "./site-menu";
import { useCited } from "./use-cited";

const TABS = [
  { name: "map", path: "/" },
  { name: "route", path: "/route" },
  { name: "query", path: "/search" },
  { name: "indicators", path: "/indicators" },
] as const;

const TAB = "border-b-2 border-transparent py-2 font-medium whitespace-nowrap text-muted hover:text-ink md:py-3.5";

interface Props {
  readonly account: ReactNode;
  readonly languages: readonly LanguageName[];
}

export function SiteHeader({ account, languages }: Props): ReactNode {
  const t = useTranslations("shell");
  const [router, current, asOf] = [useRouter(), usePathname(), useCited()];
  return (
    <header className="flex flex-wrap items-center gap-x-3 lg:gap-x-6 border-b border-rule px-4 print:hidden">
      <Link
        href={mapAddress(asOf)}
        prefetch={false}
        className="py-3 text-base font-semibold tracking-tight text-accent"
      >
        {t("name")}
      </Link>
      <nav
        aria-label={t("navigation")}
        className="order-last flex w-full flex-wrap justify-between gap-x-2 max-[22rem]:text-xs md:gap-x-5 md:order-none md:w-auto"
      >
        {TABS.map(({ name, path }) => (
          <Link
            key={name}
            href={address(path, { ...asOf })}
            prefetch={false}
            aria-current={path === current ? "page" : undefined}
            className={`${TAB} aria-[current]:border-accent aria-[current]:text-ink`}
          >
            {t(name)}
          </Link>
        ))}
        <SiteMenu asOf={asOf} languages={languages} className={TAB} />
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
    </header>
  );
}
