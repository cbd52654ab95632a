import "leaflet/dist/leaflet.css";
import "./leaflet-map.css";
import { useTranslations } from "next-intl";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import { MapContainer, ScaleControl, TileLayer, useMap, useMapEvent, ZoomControl } from "react-leaflet";
import { WORLD_ZOOM, type BaseMap, type Names } from "@/lib/retrieval/map/payloads";
import { useCanvasLayer } from "./canvas-layer";
import type { DrawnNetwork } from "./drawn-network";
import { MUTED, PLAIN } from "./looks";
import { useTheme } from "./map-address";
import { MapName } from "./map-name";
import { Overlays } from "./overlays";
import { basePainter, FINE_FROM_ZOOM, outlinesOf, type Outlines } from "./paint-base";
import { classesPainter, plainPainter, themePainter } from "./paint-network";
import { placesPainter, showsNames } from "./paint-places";
import { Pointer } from "./pointer";
import type { Scene, ThemeColouring } from "./scene";
import { useCamera } from "./use-camera";
import { fetchPayload, usePayload } from "./use-payload";

/** An operator's tile server. */
export interface Tiles {
  readonly url: string;
  readonly credit: string | undefined;
}

interface Props {
  readonly scene: Scene;
  readonly network: DrawnNetwork | null;
  readonly colouring: ThemeColouring | null;
  readonly tiles: Tiles | null;
  readonly onFailure: (failed: boolean) => void;
}

const NOTHING: readonly never[] = [];
const EUROPE = { center: { lat: 50, lng: 12 }, zoom: 4 };

const loadOutlines = async (part: string): Promise<Outlines> => outlinesOf(await fetchPayload<BaseMap>(part));

/** Counts the fonts that have arrived. A canvas asks for an alphabet when it meets one, but does not write again. */
function useFontArrivals(): number {
  const [arrivals, setArrivals] = useState(0);
  useEffect(() => {
    const count = (): void => setArrivals((before) => before + 1);
    document.fonts.addEventListener("loadingdone", count);
    return () => document.fonts.removeEventListener("loadingdone", count);
  }, []);
  return arrivals;
}

function Layers({ scene, network, colouring, onFailure }: Props): ReactNode {
  const { overview, purpose, classes, strokes = NOTHING, pins = NOTHING } = scene;
  const { only } = useTheme();
  const map = useMap();
  const [zoom, setZoom] = useState(0);
  useMapEvent("moveend", () => setZoom(map.getZoom()));
  useCamera(scene.frame);

  const [pointedAt, setPointedAt] = useState(false);
  const wantsNames = network && (pointedAt || showsNames(network, 2 ** (zoom - WORLD_ZOOM)));
  const names = usePayload(wantsNames ? "names" : null, overview?.fingerprint ?? "", (part) =>
    fetchPayload<Names>(part, overview ?? undefined),
  );
  const coarse = usePayload("base/coarse", "", loadOutlines);
  const fine = usePayload(zoom >= FINE_FROM_ZOOM ? "base/fine" : null, "", loadOutlines);
  const failed = [names, coarse, fine].some(({ status }) => status === "failed");
  useEffect(() => onFailure(failed), [onFailure, failed]);

  const base = useMemo(
    () => coarse.payload && basePainter(coarse.payload, fine.payload),
    [coarse.payload, fine.payload],
  );
  useCanvasLayer(150, base);

  const themed = purpose === "browse" && !classes ? colouring : null;
  const plain = strokes.length > 0 ? MUTED : PLAIN;
  const lines = useMemo(() => {
    if (!network) return null;
    if (classes) return classesPainter(network, classes);
    return themed ? themePainter(network, themed, only) : plainPainter(network, plain);
  }, [network, classes, themed, only, plain]);
  useCanvasLayer(350, lines);

  const [named] = useState(() => new Set<number>());
  const places = useMemo(
    () => network && placesPainter({ network, names: names.payload, pins, strokes, named }),
    [network, names.payload, pins, strokes, named],
  );
  useCanvasLayer(450, places, useFontArrivals());

  return (
    <>
      <Overlays strokes={strokes} pins={pins} />
      {network && overview && (
        <Pointer
          key={overview.fingerprint}
          {...{ scene, overview, network, named }}
          names={names.payload}
          colouring={themed}
          onPoint={() => setPointedAt(true)}
          onFailure={() => onFailure(true)}
        />
      )}
    </>
  );
}

export function LeafletMap(props: Props): ReactNode {
  const t = useTranslations("map");
  return (
    <MapContainer
      {...EUROPE}
      minZoom={3}
      maxZoom={15}
      zoomSnap={0.25}
      zoomControl={false}
      attributionControl={false}
      trackResize={false}
      className="isolate size-full"
    >
      {props.tiles && <TileLayer url={props.tiles.url} />}
      <MapName />
      <ZoomControl position="topright" zoomInTitle={t("zoomIn")} zoomOutTitle={t("zoomOut")} />
      <ScaleControl position="bottomleft" imperial={false} />
      <Layers {...props} />
    </MapContainer>
  );
}
