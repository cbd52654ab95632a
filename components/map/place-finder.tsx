"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { PlaceSearch } from "@/components/search/place-search";
import { addressWith } from "./map-address";

const NO_FOCUS = { point: null, section: null, state: null, dataset: null, line: null, view: null };

/** The place search of the map, above a card on what the map is showing. */
export function PlaceFinder({ children }: { readonly children: ReactNode }): ReactNode {
  const [t, router] = [useTranslations("map"), useRouter()];
  const go = (point: string | null): void => router.push(addressWith({ ...NO_FOCUS, point }));
  return (
    <div className="space-y-2 print:hidden">
      <PlaceSearch label={t("search")} onChoose={({ id }) => go(id)} />
      {children && (
        <section aria-label={t("focus.name")} className="flex items-start gap-2 rounded bg-accent-wash p-3">
          <div className="min-w-0 flex-1 wrap-anywhere">{children}</div>
          <button
            aria-label={t("focus.clear")}
            className="size-6 cursor-pointer rounded text-base leading-none text-muted hover:bg-white"
            onClick={() => go(null)}
          >
            ×
          </button>
        </section>
      )}
    </div>
  );
}
