import { latLngBounds, type FitBoundsOptions, type Map as LeafletMap } from "leaflet";
import { useEffect, useEffectEvent, useRef } from "react";
import { useMap } from "react-leaflet";
import type { Bounds } from "@/lib/snapshot/network";
import { noteView, viewInAddress } from "./map-address";

const CLOSEST_FIT = 12;
const [ROOM_FOR_NAME, ROOM_FOR_KEY] = [36, 66];
const FLIGHT_SECONDS = 0.7;
const GESTURES = ["pointerdown", "wheel", "keydown"] as const;

function fit(map: LeafletMap, [west, south, east, north]: Bounds, fly: boolean): void {
  const bounds = latLngBounds([south, west], [north, east]);
  const margin = Math.min(map.getSize().x, map.getSize().y) / 11;
  const options: FitBoundsOptions = {
    paddingTopLeft: [margin, Math.max(margin, ROOM_FOR_NAME)],
    paddingBottomRight: [margin, Math.max(margin, ROOM_FOR_KEY)],
    maxZoom: CLOSEST_FIT,
  };
  if (fly && !matchMedia("(prefers-reduced-motion: reduce)").matches)
    map.flyToBounds(bounds, { ...options, duration: FLIGHT_SECONDS });
  else map.fitBounds(bounds, { ...options, animate: false });
}

/** Shows the view in the address, or else fits the frame. Only the user's own moves are written to the address. */
export function useCamera(frame: Bounds | null): void {
  const map = useMap();
  const movedByUser = useRef(false);
  const opened = useRef(false);

  const aim = useEffectEvent((fly: boolean) => {
    const view = viewInAddress();
    movedByUser.current = false;
    if (view) map.setView([view.latitude, view.longitude], view.zoom, { animate: false });
    else if (frame) fit(map, frame, fly);
  });

  useEffect(() => {
    aim(opened.current);
    opened.current = true;
  }, [frame]);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const resize = (): void => {
      const before = map.getSize();
      if (!map.invalidateSize({ animate: false }).getSize().equals(before)) aim(false);
    };
    const note = (): void => {
      const { lat, lng } = map.getCenter().wrap();
      // A map that is being taken away moves once more, when the address is already the next page's.
      if (movedByUser.current && map.getContainer().isConnected)
        noteView({ latitude: lat, longitude: lng, zoom: map.getZoom() });
    };
    for (const gesture of GESTURES)
      map
        .getContainer()
        .addEventListener(gesture, () => (movedByUser.current = true), { signal, capture: true, passive: true });
    window.addEventListener("popstate", () => aim(false), { signal });
    matchMedia("print").addEventListener("change", resize, { signal });
    const observer = new ResizeObserver(resize);
    observer.observe(map.getContainer());
    map.on("moveend", note);
    return () => {
      listening.abort();
      observer.disconnect();
      map.off("moveend", note);
    };
  }, [map]);
}
