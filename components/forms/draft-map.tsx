"use client";

import { useTranslations } from "next-intl";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { Tiles } from "@/components/map/leaflet-map";
import { BASE } from "@/components/map/looks";
import { parseDecimal } from "@/lib/catalogue/datum";
import type { Sketch } from "@/lib/retrieval/editing/sketch";

export type { Tiles };

const SketchMap = dynamic(async () => (await import("./sketch-map")).SketchMap, { ssr: false });

interface Props {
  readonly sketch: Sketch;
  readonly tiles: Tiles | null;
}

function Frame({
  hint,
  height,
  tiles,
  children,
}: {
  readonly hint: string;
  readonly height: string;
  readonly tiles: Tiles | null;
  readonly children: ReactNode;
}): ReactNode {
  const t = useTranslations("editing.map");
  return (
    <figure aria-label={t("label")} className="space-y-1 py-2 print:hidden">
      <div className={`overflow-hidden rounded border border-rule ${height}`} style={{ background: BASE.sea }}>
        {children}
      </div>
      <figcaption className="text-xs text-muted">
        {hint} {tiles?.credit}
      </figcaption>
    </figure>
  );
}

/** Opens the point or the section that is clicked, or adds a point where there is none. */
export function FindingMap({ draftId, ...props }: Props & { readonly draftId: string }): ReactNode {
  const t = useTranslations("editing.map");
  return (
    <Frame hint={t("open")} height="h-80 lg:h-[32rem]" tiles={props.tiles}>
      <SketchMap {...props} draftId={draftId} />
    </Frame>
  );
}

interface PlacingProps extends Props {
  /** The id of the point that is being moved. */
  readonly own: string | undefined;
  /** Latitude and longitude, as they stand in the form. */
  readonly parts: readonly string[];
  readonly onPlace: (parts: string[]) => void;
}

/** Five decimals are about a metre. */
const DECIMALS = 5;

export function PlacingMap({ parts, onPlace, own, ...props }: PlacingProps): ReactNode {
  const t = useTranslations("editing.map");
  const [lat, lng] = parts.map(parseDecimal);
  const isPlace = lat !== undefined && lng !== undefined && Math.abs(lat) <= 85 && Math.abs(lng) <= 180;
  return (
    <Frame hint={t("place")} height="h-72" tiles={props.tiles}>
      <SketchMap
        {...props}
        placing={{
          own,
          position: isPlace ? { lat, lng } : null,
          onPlace: (place) => onPlace([place.lat.toFixed(DECIMALS), place.lng.toFixed(DECIMALS)]),
        }}
      />
    </Frame>
  );
}
