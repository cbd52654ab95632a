import type { Tiles } from "./leaflet-map";

/** The tile server that the portal's operator has set, if any. Only the server knows it. */
export function operatorsTiles(): Tiles | null {
  const { RINF_TILE_URL: url, RINF_TILE_CREDIT: credit } = process.env;
  return url ? { url, credit } : null;
}
