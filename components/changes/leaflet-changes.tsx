import "leaflet/dist/leaflet.css";
import "@/components/map/leaflet-map.css";
import { useMemo, useState, type ReactNode } from "react";
import { MapContainer, ScaleControl, TileLayer, useMap, useMapEvent, ZoomControl } from "react-leaflet";
import { useCanvasLayer } from "@/components/map/canvas-layer";
import { MapName } from "@/components/map/map-name";
import { basePainter, FINE_FROM_ZOOM, outlinesOf, type Outlines } from "@/components/map/paint-base";
import { fetchPayload, usePayload } from "@/components/map/use-payload";
import type { ChangeDrawing } from "@/lib/retrieval/history/change-drawing";
import { fromSteps, type BaseMap } from "@/lib/retrieval/map/payloads";
import type { Bounds } from "@/lib/snapshot/network";
import { changesPainter } from "./paint-changes";

export interface LeafletChangesProps {
  readonly drawing: ChangeDrawing;
  readonly frame: Bounds;
  /** An operator's tile server. */
  readonly tileUrl: string | undefined;
  readonly zoomIn: string;
  readonly zoomOut: string;
}

const loadOutlines = async (part: string): Promise<Outlines> => outlinesOf(await fetchPayload<BaseMap>(part));

function Layers({ drawing }: Pick<LeafletChangesProps, "drawing">): ReactNode {
  const map = useMap();
  const [zoom, setZoom] = useState(() => map.getZoom());
  useMapEvent("moveend", () => setZoom(map.getZoom()));
  const coarse = usePayload("base/coarse", "", loadOutlines).payload;
  const fine = usePayload(zoom >= FINE_FROM_ZOOM ? "base/fine" : null, "", loadOutlines).payload;
  const base = useMemo(() => coarse && basePainter(coarse, fine), [coarse, fine]);
  const changes = useMemo(() => changesPainter(drawing, fromSteps(drawing.places)), [drawing]);
  useCanvasLayer(150, base);
  useCanvasLayer(350, changes);
  return null;
}

export function LeafletChanges({ drawing, frame, tileUrl, zoomIn, zoomOut }: LeafletChangesProps): ReactNode {
  const [west, south, east, north] = frame;
  return (
    <MapContainer
      key={frame.join()}
      bounds={[
        [south, west],
        [north, east],
      ]}
      boundsOptions={{ padding: [24, 24], maxZoom: 10 }}
      minZoom={3}
      maxZoom={15}
      zoomSnap={0.25}
      // The wheel goes on scrolling the page.
      scrollWheelZoom={false}
      zoomControl={false}
      attributionControl={false}
      className="isolate size-full"
    >
      {tileUrl && <TileLayer url={tileUrl} />}
      <MapName />
      <ZoomControl position="topright" zoomInTitle={zoomIn} zoomOutTitle={zoomOut} />
      <ScaleControl position="bottomleft" imperial={false} />
      <Layers drawing={drawing} />
    </MapContainer>
  );
}
