import { useTranslations } from "next-intl";
import { useEffect } from "react";
import { useMap } from "react-leaflet";

/** Leaflet makes its container a stop of the Tab key, but gives it no name. */
export function MapName(): null {
  const [map, name] = [useMap(), useTranslations("shell")("mapKeys")];
  useEffect(() => void Object.assign(map.getContainer(), { role: "group", ariaLabel: name }), [map, name]);
  return null;
}
