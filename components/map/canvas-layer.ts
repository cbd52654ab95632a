import {
  DomUtil,
  Layer,
  type LatLngBounds,
  type LeafletEventHandlerFn,
  type Map as LeafletMap,
  type Point,
  type ZoomAnimEvent,
} from "leaflet";
import { useEffect, useState } from "react";
import { useMap } from "react-leaflet";
import { WORLD_ZOOM } from "@/lib/retrieval/map/payloads";
import type { Painter } from "./sheet";

/** How far the canvas reaches beyond each edge of the map, as a share of its size. */
const OVERHANG = 0.2;
const MOST_PIXELS_PER_POINT = 2;

const waiting = new Set<() => void>();

/** One layer in each frame, so that together they make no long task. */
function paintNext(): void {
  const [next] = waiting;
  if (!next) return;
  waiting.delete(next);
  if (waiting.size > 0) requestAnimationFrame(paintNext);
  next();
}

/** One canvas for thousands of shapes. It moves and stretches with the map, and is painted again when it must be. */
class CanvasLayer extends Layer {
  private readonly canvas = DomUtil.create("canvas", "leaflet-zoom-animated pointer-events-none");
  private painter: Painter | null = null;
  private painted: { readonly bounds: LatLngBounds; readonly zoom: number } | null = null;
  private zooming = false;

  constructor(
    private readonly map: LeafletMap,
    private readonly zIndex: number,
  ) {
    super();
  }

  override onAdd(): this {
    this.canvas.style.zIndex = String(this.zIndex);
    this.map.getPane("mapPane")?.append(this.canvas);
    return this;
  }

  override onRemove(): this {
    waiting.delete(this.paint);
    this.canvas.remove();
    return this;
  }

  override getEvents(): Record<string, LeafletEventHandlerFn> {
    return {
      zoom: this.follow,
      viewreset: this.follow,
      move: this.keepUp,
      moveend: this.keepUp,
      resize: this.refresh,
      zoomanim: (event) => this.animateZoom(event as ZoomAnimEvent),
      zoomend: () => {
        this.zooming = false;
        this.refresh();
      },
    };
  }

  setPainter(painter: Painter | null): void {
    this.painter = painter;
    this.refresh();
  }

  private readonly refresh = (): void => {
    // A page that is being printed gets no further frame.
    if (matchMedia("print").matches) {
      // Chromium prints the clearing of a canvas as opaque white, so it starts from a new one.
      this.canvas.width = 0;
      this.paint();
      return;
    }
    if (waiting.size === 0) requestAnimationFrame(paintNext);
    waiting.add(this.paint);
  };

  private readonly keepUp = (): void => {
    const { map, painted } = this;
    if (!painted?.bounds.contains(map.getBounds()) || map.getZoom() - painted.zoom > 1) this.refresh();
  };

  private readonly follow = (): void => this.place(this.map.getZoom(), this.map.getPixelOrigin());

  private animateZoom({ center, zoom }: ZoomAnimEvent): void {
    const { map } = this;
    this.zooming = true;
    const corner = map.project(center, zoom).subtract(map.getSize().divideBy(2));
    this.place(zoom, corner.subtract(map.containerPointToLayerPoint([0, 0])));
  }

  private place(zoom: number, pixelOrigin: Point): void {
    if (!this.painted) return;
    const offset = this.map.project(this.painted.bounds.getNorthWest(), zoom).subtract(pixelOrigin).round();
    DomUtil.setTransform(this.canvas, offset, this.map.getZoomScale(zoom, this.painted.zoom));
  }

  private readonly paint = (): void => {
    const { map, canvas } = this;
    const context = canvas.getContext("2d");
    if (this.zooming || !context) return;
    const [zoom, overhang] = [map.getZoom(), map.getSize().multiplyBy(OVERHANG).round()];
    const size = map.getSize().add(overhang.multiplyBy(2));
    const corner = map.getPixelBounds().getTopLeft().subtract(overhang);
    const southEast = map.unproject(corner.add(size));
    this.painted = { zoom, bounds: map.unproject(corner).toBounds(0).extend(southEast) };
    this.follow();

    const ratio = Math.min(devicePixelRatio, MOST_PIXELS_PER_POINT);
    const { x: width, y: height } = size.multiplyBy(ratio).round();
    if (canvas.width === width && canvas.height === height) context.reset();
    else Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    context.scale(ratio, ratio);
    const scale = map.getZoomScale(zoom, WORLD_ZOOM);
    this.painter?.({ context, zoom, scale, origin: corner.divideBy(scale), width: size.x, height: size.y });
  };
}

/** Leaflet's own panes lie at 200 (tiles), 400 (lines) and 600 (markers). A new `revision` paints again. */
export function useCanvasLayer(zIndex: number, painter: Painter | null, revision = 0): void {
  const map = useMap();
  const [layer] = useState(() => new CanvasLayer(map, zIndex));
  useEffect(() => {
    layer.addTo(map);
    return () => void layer.remove();
  }, [layer, map]);
  useEffect(() => layer.setPainter(painter), [layer, painter, revision]);
}
