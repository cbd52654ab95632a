"use client";

import { useTranslations } from "next-intl";
import { createContext, use, type ReactNode } from "react";
import type { Extent } from "@/lib/retrieval/open-questions/extent";

/** The route's points by name and by distance from the start. Findings name them by index. */
interface RoutePlaces {
  readonly names: readonly string[];
  readonly along: readonly number[];
}

const PlacesContext = createContext<RoutePlaces>({ names: [], along: [] });

export const useRoutePlaces = (): RoutePlaces => use(PlacesContext);

export function WithPlaces({
  places,
  children,
}: {
  readonly places: RoutePlaces;
  readonly children: ReactNode;
}): ReactNode {
  return <PlacesContext value={places}>{children}</PlacesContext>;
}

export function useExtentWords(): (extent: Omit<Extent, "spans">) => string {
  const t = useTranslations("decisions");
  return ({ lengthMetres, points }) =>
    lengthMetres === 0 && points > 0
      ? t("atPoints", { points })
      : t("extent", { kilometres: lengthMetres / 1000, points });
}
