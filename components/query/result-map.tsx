"use client";

import type { Map as LeafletMap } from "leaflet";
import { useTranslations } from "next-intl";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import type { Tiles } from "@/components/map/leaflet-map";
import { BASE, MUTED } from "@/components/map/looks";
import { Swatch } from "@/components/map/swatch";
import type { Overview } from "@/lib/retrieval/map/overview";
import type { FoundOnMap } from "@/lib/retrieval/search/found-on-map";
import { MOST_CORNERS, type Corner } from "@/lib/retrieval/search/terms";
import { AREA, FOUND } from "./paint-found";
import { useShownSearch } from "./shown-search";

// Leaflet needs a window as soon as it is loaded.
const LeafletResults = dynamic(async () => (await import("./leaflet-results")).LeafletResults, { ssr: false });

interface Props {
  readonly found: FoundOnMap;
  readonly overview: Overview;
  readonly tiles: Tiles | null;
}

/** To about ten metres, and on the globe however far the map was dragged. */
const degrees = (value: number, most: number): number => Number(Math.max(-most, Math.min(most, value)).toFixed(4));

const cornerAt = ({ lng, lat }: { lng: number; lat: number }): Corner => [degrees(lng, 180), degrees(lat, 85)];

export function ResultMap({ found, overview, tiles }: Props): ReactNode {
  const [t, shared] = [useTranslations("search.map"), useTranslations("map")];
  const { search, show } = useShownSearch();
  const [map, setMap] = useState<LeafletMap | null>(null);
  const [drawn, setDrawn] = useState<readonly Corner[] | null>(null);
  const addCorner = (place: Parameters<typeof cornerAt>[0]): void =>
    setDrawn((before) => before && [...before, cornerAt(place)].slice(0, MOST_CORNERS));

  function searchWithin(area?: readonly Corner[]): void {
    setDrawn(null);
    show({ search: { ...search, area } });
  }

  function searchView(): void {
    const bounds = map?.getBounds();
    if (bounds) searchWithin([bounds.getSouthWest(), bounds.getNorthEast()].map(cornerAt));
  }

  // The buttons keep their places as they change, and so keep the focus.
  const buttons = drawn
    ? [
        { label: t("corner"), act: () => map && addCorner(map.getCenter()) },
        { label: t("finish"), act: () => searchWithin(drawn), disabled: drawn.length < 2 },
        { label: t("cancel"), act: () => setDrawn(null) },
      ]
    : [
        { label: t("draw"), act: () => setDrawn([]) },
        { label: t("useView"), act: searchView },
        ...(search.area ? [{ label: t("clear"), act: () => searchWithin() }] : []),
      ];
  const key = [
    { label: t("network"), look: { ...MUTED, weight: 1.5 } },
    ...(search.area ? [{ label: t("area"), look: AREA }] : []),
  ];
  return (
    <figure aria-label={t("name")} className="break-inside-avoid space-y-2 [print-color-adjust:exact]">
      <div
        style={{ background: BASE.sea }}
        className="relative isolate h-80 overflow-hidden rounded border border-rule lg:h-104"
      >
        <LeafletResults
          {...{ found, overview, tiles }}
          area={drawn ?? search.area}
          onCorner={drawn && addCorner}
          onReady={setMap}
        />
        {drawn && (
          <span aria-hidden className="pointer-events-none absolute inset-0 z-10 grid place-items-center text-2xl">
            +
          </span>
        )}
      </div>
      <figcaption className="flex flex-wrap items-start justify-between gap-x-6 gap-y-2 text-xs">
        <div className="space-y-1">
          <ul aria-label={shared("key")} className="flex flex-wrap gap-x-4 gap-y-1">
            <li className="flex items-center gap-1.5">
              {found.kind === "point" ? (
                <span style={{ background: FOUND.colour }} className="size-2.5 rounded-full" />
              ) : (
                <Swatch look={FOUND} scale={1} />
              )}
              {t("found", { kind: found.kind })}
            </li>
            {key.map(({ label, look }) => (
              <li key={label} className="flex items-center gap-1.5">
                <Swatch look={look} scale={1} />
                {label}
              </li>
            ))}
          </ul>
          <p className="text-muted">{[tiles?.credit, shared("credit")].filter(Boolean).join(" · ")}</p>
        </div>
        <div className="flex flex-wrap gap-2 text-sm print:hidden">
          {buttons.map(({ label, act, disabled }, index) => (
            <button
              key={index}
              type="button"
              disabled={!map || disabled}
              onClick={act}
              className="button disabled:opacity-50"
            >
              {label}
            </button>
          ))}
        </div>
        <p aria-live="polite" className={drawn ? "basis-full text-sm" : "sr-only"}>
          {drawn && t("drawing", { count: drawn.length })}
        </p>
      </figcaption>
    </figure>
  );
}
