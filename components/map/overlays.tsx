import { divIcon, DomUtil, type DivIcon, type LatLngLiteral, type PathOptions } from "leaflet";
import { useMemo, type ReactNode } from "react";
import { Marker, Polyline } from "react-leaflet";
import type { Position } from "@/lib/network/elements";
import type { Pin, Stroke } from "./scene";

export const latLngOf = ({ latitude, longitude }: Position): LatLngLiteral => ({ lat: latitude, lng: longitude });

function iconOf({ sign, colour, name, beside }: Pin): DivIcon {
  const size = name ? 26 : 18 + 2 * sign.length;
  const badge = DomUtil.create(
    "span",
    "grid size-full place-items-center rounded-full border-2 border-white text-xs leading-none font-bold text-white shadow",
  );
  badge.textContent = sign;
  if (sign.length > 1 && !name) badge.style.fontSize = "10px";
  badge.style.background = colour;
  return divIcon({ html: badge, className: "", iconSize: [size, size], iconAnchor: beside ? [-4, 0] : undefined });
}

function PinMarker({ pin }: { readonly pin: Pin }): ReactNode {
  const icon = useMemo(() => iconOf(pin), [pin]);
  const position = latLngOf(pin.position);
  return <Marker {...{ position, icon }} zIndexOffset={pin.name ? 1000 : 0} interactive={false} keyboard={false} />;
}

/** Leaflet keeps an option that is left out, so each is always given. */
function layersOf({ look: { colour, weight, dash, casing, opacity = 1 } }: Stroke): PathOptions[] {
  const dashArray = dash?.map((length) => length * weight).join(" ") ?? "";
  const line: PathOptions = { color: colour, weight, opacity, dashArray, lineCap: dash ? "butt" : "round" };
  return casing ? [{ color: casing, weight: weight + 3, opacity, dashArray: "", lineCap: "round" }, line] : [line];
}

/** The few shapes that lie over the network: a route, a highlight, the stops. */
export function Overlays({
  strokes,
  pins,
}: {
  readonly strokes: readonly Stroke[];
  readonly pins: readonly Pin[];
}): ReactNode {
  const lines = useMemo(
    () =>
      strokes.flatMap((stroke) => {
        const positions = stroke.paths.map((path) => path.map(latLngOf));
        return layersOf(stroke).map((pathOptions) => ({ positions, pathOptions }));
      }),
    [strokes],
  );
  return (
    <>
      {lines.map((line, index) => (
        <Polyline key={index} {...line} interactive={false} />
      ))}
      {pins.map((pin, index) => (
        <PinMarker key={index} pin={pin} />
      ))}
    </>
  );
}
