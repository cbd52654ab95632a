import "leaflet/dist/leaflet.css";
import "@/components/map/leaflet-map.css";
import {
  circleMarker,
  divIcon,
  layerGroup,
  polyline,
  type LatLngLiteral,
  type LeafletEvent,
  type Marker as LeafletMarker,
  type Path,
} from "leaflet";
import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import {
  MapContainer,
  Marker,
  Polyline,
  Popup,
  ScaleControl,
  TileLayer,
  useMap,
  useMapEvents,
  ZoomControl,
} from "react-leaflet";
import { formAddress } from "@/components/drafts/addresses";
import { BaseLayer } from "@/components/map/base-layer";
import type { Tiles } from "@/components/map/leaflet-map";
import { BASE, PLAIN } from "@/components/map/looks";
import { MapName } from "@/components/map/map-name";
import { sectionId } from "@/lib/network/sections";
import type { Sketch, SketchPoint } from "@/lib/retrieval/editing/sketch";
import { newAddress } from "./addresses";

interface Placing {
  readonly own: string | undefined;
  readonly position: LatLngLiteral | null;
  readonly onPlace: (position: LatLngLiteral) => void;
}

interface Props {
  readonly sketch: Sketch;
  readonly tiles: Tiles | null;
  /** With it, points and sections open their forms. */
  readonly draftId?: string;
  readonly placing?: Placing;
}

const MOST_NAMED = 12;
const MARKER = divIcon({
  className: "rounded-full border-4 border-white bg-accent shadow ring-1 ring-accent",
  iconSize: [24, 24],
});

const placeOf = ([, , lat, lng]: SketchPoint): LatLngLiteral => ({ lat, lng });

/** Leaflet reads a string as HTML, so a name goes in as a node. */
const textNode = (text: string): HTMLElement => Object.assign(document.createElement("span"), { textContent: text });

/** Thousands of shapes, so they are made without React. */
function NetworkLayer({ sketch, draftId, own }: Pick<Props, "sketch" | "draftId"> & { readonly own?: string }): null {
  const map = useMap();
  useEffect(() => {
    const { dataset, points, sections } = sketch;
    const opening = (shape: Path, kind: "point" | "section", id: string): Path =>
      draftId ? shape.on("click", () => location.assign(formAddress(draftId, { kind, id }))) : shape;
    const common = { bubblingMouseEvents: !draftId, color: PLAIN.colour };
    const lines = sections.flatMap(([line, from, to]) => {
      const [start, end] = [points[from], points[to]];
      if (!start || !end || start[0] === own || end[0] === own) return [];
      const shape = polyline([placeOf(start), placeOf(end)], { ...common, weight: 2.5 }).bindTooltip(
        () => textNode(`${start[1]} – ${end[1]}`),
        { sticky: true },
      );
      return opening(shape, "section", sectionId(dataset, { line, start: start[0], end: end[0] }));
    });
    const few = points.length <= MOST_NAMED;
    const dots = points
      .filter(([id]) => id !== own)
      .map((point) => {
        const look = {
          ...common,
          radius: points.length > 500 ? 2 : 4.5,
          weight: 1,
          color: BASE.ink,
          fillColor: "#fff",
          fillOpacity: 1,
        };
        const shape = circleMarker(placeOf(point), look).bindTooltip(() => textNode(point[1] || point[0]), {
          permanent: few,
          direction: "right",
          className: "px-1! py-0! text-xs",
        });
        return opening(shape, "point", point[0]);
      });
    const group = layerGroup([...lines, ...dots]).addTo(map);
    return () => void group.remove();
  }, [map, sketch, draftId, own]);
  return null;
}

function PlacedPoint({
  sketch: { points, sections },
  placing: { own, position, onPlace },
}: {
  readonly sketch: Sketch;
  readonly placing: Placing;
}): ReactNode {
  const t = useTranslations("editing.map");
  const map = useMapEvents({ click: ({ latlng }) => onPlace(latlng.wrap()) });
  const { lat, lng } = position ?? {};
  useEffect(() => {
    if (lat !== undefined && lng !== undefined && !map.getBounds().contains([lat, lng])) map.panTo([lat, lng]);
  }, [map, lat, lng]);
  if (!position) return null;

  const neighbours = sections.flatMap(([, from, to]) => {
    const other = points[from]?.[0] === own ? points[to] : points[to]?.[0] === own ? points[from] : undefined;
    return other ? [[position, placeOf(other)]] : [];
  });
  const dropped = ({ target }: LeafletEvent): void => onPlace((target as LeafletMarker).getLatLng().wrap());
  return (
    <>
      <Polyline positions={neighbours} color={PLAIN.colour} weight={2.5} interactive={false} />
      <Marker
        position={position}
        icon={MARKER}
        draggable
        keyboard={false}
        title={t("marker")}
        eventHandlers={{ dragend: dropped }}
      />
    </>
  );
}

function AddHere({ draftId }: { readonly draftId: string }): ReactNode {
  const t = useTranslations("editing.map");
  const [place, setPlace] = useState<LatLngLiteral | null>(null);
  useMapEvents({ click: ({ latlng }) => setPlace(latlng.wrap()) });
  return (
    place && (
      <Popup position={place} closeButton={false}>
        <a href={newAddress(draftId, "point", { at: `${place.lat.toFixed(5)} ${place.lng.toFixed(5)}` })}>
          {t("addHere")}
        </a>
      </Popup>
    )
  );
}

export function SketchMap({ sketch, tiles, draftId, placing }: Props): ReactNode {
  const t = useTranslations("editing.map");
  const [west, south, east, north] = sketch.bounds ?? [-10, 36, 30, 60];
  return (
    <MapContainer
      bounds={[
        [south, west],
        [north, east],
      ]}
      boundsOptions={{ paddingTopLeft: [32, 32], paddingBottomRight: [96, 32], maxZoom: 11 }}
      minZoom={3}
      maxZoom={17}
      preferCanvas
      scrollWheelZoom={!placing}
      zoomControl={false}
      attributionControl={false}
      className="isolate size-full"
    >
      {tiles && <TileLayer url={tiles.url} />}
      <MapName />
      <ZoomControl position="topright" zoomInTitle={t("zoomIn")} zoomOutTitle={t("zoomOut")} />
      <ScaleControl position="bottomleft" imperial={false} />
      <BaseLayer />
      <NetworkLayer sketch={sketch} draftId={draftId} own={placing?.own} />
      {placing && <PlacedPoint sketch={sketch} placing={placing} />}
      {draftId && <AddHere draftId={draftId} />}
    </MapContainer>
  );
}
