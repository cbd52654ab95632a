import "leaflet/dist/leaflet.css";
import "@/components/map/leaflet-map.css";
import type { LatLng, LatLngTuple, Map as LeafletMap } from "leaflet";
import { useTranslations } from "next-intl";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import {
  CircleMarker,
  MapContainer,
  Polygon,
  Rectangle,
  ScaleControl,
  TileLayer,
  useMap,
  useMapEvent,
  ZoomControl,
} from "react-leaflet";
import { useCanvasLayer } from "@/components/map/canvas-layer";
import { DrawnNetwork } from "@/components/map/drawn-network";
import type { Tiles } from "@/components/map/leaflet-map";
import { MUTED } from "@/components/map/looks";
import { MapName } from "@/components/map/map-name";
import { basePainter, FINE_FROM_ZOOM, outlinesOf, type Outlines } from "@/components/map/paint-base";
import { plainPainter } from "@/components/map/paint-network";
import { placesPainter } from "@/components/map/paint-places";
import { fetchPayload, usePayload } from "@/components/map/use-payload";
import type { Overview } from "@/lib/retrieval/map/overview";
import type { BaseMap, Geometry, Names } from "@/lib/retrieval/map/payloads";
import type { FoundOnMap } from "@/lib/retrieval/search/found-on-map";
import type { Corner } from "@/lib/retrieval/search/terms";
import { FoundPopup } from "./found-popup";
import { AREA, indexesIn, pointsPainter, sectionsPainter } from "./paint-found";

interface Props {
  readonly found: FoundOnMap;
  readonly overview: Overview;
  readonly tiles: Tiles | null;
  readonly area: readonly Corner[] | undefined;
  /** Set while an area is being drawn. */
  readonly onCorner: ((place: LatLng) => void) | null;
  readonly onReady: (map: LeafletMap | null) => void;
}

const OUTLINE = { color: AREA.colour, weight: AREA.weight, dashArray: "6 4", fillOpacity: 0.05, interactive: false };

const loadOutlines = async (part: string): Promise<Outlines> => outlinesOf(await fetchPayload<BaseMap>(part));

function Area({ corners }: { readonly corners: readonly Corner[] }): ReactNode {
  const places = corners.map(([longitude, latitude]): LatLngTuple => [latitude, longitude]);
  if (places.length > 2) return <Polygon positions={places} {...OUTLINE} />;
  if (places.length === 2) return <Rectangle bounds={places} {...OUTLINE} />;
  return places[0] && <CircleMarker center={places[0]} radius={4} {...OUTLINE} dashArray="" />;
}

function Layers({ found, overview, area = [], onCorner }: Props): ReactNode {
  const t = useTranslations("map");
  const map = useMap();
  const [zoom, setZoom] = useState(0);
  useMapEvent("moveend", () => setZoom(map.getZoom()));
  useMapEvent("click", ({ latlng }) => onCorner?.(latlng));
  const [west = 0, south = 0, east, north = 0] = found.frame ?? overview.bounds ?? [];
  useEffect(() => {
    if (east === undefined) return;
    const corners: LatLngTuple[] = [
      [south, west],
      [north, east],
    ];
    map.fitBounds(corners, { padding: [20, 20], maxZoom: 11, animate: false });
  }, [map, west, south, east, north]);

  const coarse = usePayload("base/coarse", "", loadOutlines);
  const fine = usePayload(zoom >= FINE_FROM_ZOOM ? "base/fine" : null, "", loadOutlines);
  const geometry = usePayload(
    "geometry",
    overview.fingerprint,
    async (part) => new DrawnNetwork(await fetchPayload<Geometry>(part, overview)),
  );
  const network = geometry.payload;
  const names = usePayload(network ? "names" : null, overview.fingerprint, (part) =>
    fetchPayload<Names>(part, overview),
  );
  const indexes = useMemo(() => indexesIn(found), [found]);
  const base = useMemo(
    () => coarse.payload && basePainter(coarse.payload, fine.payload),
    [coarse.payload, fine.payload],
  );
  const lines = useMemo(() => network && plainPainter(network, MUTED), [network]);
  const results = useMemo(
    () => network && (found.kind === "point" ? pointsPainter : sectionsPainter)(network, indexes),
    [network, found.kind, indexes],
  );
  const places = useMemo(
    () => network && placesPainter({ network, names: names.payload, pins: [], strokes: [], named: new Set() }),
    [network, names.payload],
  );
  useCanvasLayer(150, base);
  useCanvasLayer(350, lines);
  // Lines lie beneath the names, and points above their rings.
  useCanvasLayer(360, found.kind === "section" ? results : places);
  useCanvasLayer(370, found.kind === "section" ? places : results);

  const statuses = [coarse.status, geometry.status];
  const note = statuses.includes("failed") ? "failed" : statuses.includes("loading") ? "loading" : null;
  return (
    <>
      <Area corners={area} />
      {network && !onCorner && <FoundPopup {...{ network, overview, indexes }} kind={found.kind} />}
      {note && (
        <p role="status" className="absolute top-3 left-3 z-1000 mr-16 rounded border border-rule bg-white px-3 py-2">
          {t(note)}
        </p>
      )}
    </>
  );
}

export function LeafletResults(props: Props): ReactNode {
  const t = useTranslations("map");
  const { onReady, tiles } = props;
  return (
    <MapContainer
      ref={onReady}
      center={[50, 12]}
      zoom={4}
      minZoom={3}
      maxZoom={15}
      zoomSnap={0.25}
      // The wheel goes on scrolling the page.
      scrollWheelZoom={false}
      zoomControl={false}
      attributionControl={false}
      className="isolate size-full"
    >
      {tiles && <TileLayer url={tiles.url} />}
      <MapName />
      <ZoomControl position="topright" zoomInTitle={t("zoomIn")} zoomOutTitle={t("zoomOut")} />
      <ScaleControl position="bottomleft" imperial={false} />
      <Layers {...props} />
    </MapContainer>
  );
}
