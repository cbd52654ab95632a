import "leaflet/dist/leaflet.css";
import "@/components/map/leaflet-map.css";
import { useMemo, type ReactNode } from "react";
import { MapContainer, ScaleControl, TileLayer, ZoomControl } from "react-leaflet";
import { BaseLayer } from "@/components/map/base-layer";
import { useCanvasLayer } from "@/components/map/canvas-layer";
import { MapName } from "@/components/map/map-name";
import type { ChangeDrawing } from "@/lib/retrieval/history/change-drawing";
import { fromSteps } from "@/lib/retrieval/map/payloads";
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

function ChangesLayer({ drawing }: Pick<LeafletChangesProps, "drawing">): ReactNode {
  const changes = useMemo(() => changesPainter(drawing, fromSteps(drawing.places)), [drawing]);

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
      // Names stand to the right of their points.
      boundsOptions={{ paddingTopLeft: [24, 24], paddingBottomRight: [96, 24], maxZoom: 10 }}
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
      <BaseLayer />
      <ChangesLayer drawing={drawing} />
    </MapContainer>
  );
}
