import { useMemo, useState } from "react";
import { useMapEvents } from "react-leaflet";
import type { BaseMap } from "@/lib/retrieval/map/payloads";
import { useCanvasLayer } from "./canvas-layer";
import { basePainter, FINE_FROM_ZOOM, outlinesOf, type Outlines } from "./paint-base";
import { fetchPayload, usePayload } from "./use-payload";

const loadOutlines = async (part: string): Promise<Outlines> => outlinesOf(await fetchPayload<BaseMap>(part));

/** Land and borders beneath a small map, in finer outlines once it is zoomed in. */
export function BaseLayer(): null {
  const map = useMapEvents({ moveend: () => setZoom(map.getZoom()) });
  const [zoom, setZoom] = useState(map.getZoom());
  const coarse = usePayload("base/coarse", "", loadOutlines).payload;
  const fine = usePayload(zoom >= FINE_FROM_ZOOM ? "base/fine" : null, "", loadOutlines).payload;
  const painter = useMemo(() => coarse && basePainter(coarse, fine), [coarse, fine]);
  useCanvasLayer(150, painter);
  return null;
}
