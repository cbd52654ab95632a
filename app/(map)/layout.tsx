import type { ReactNode } from "react";
import { MapFrame } from "@/components/map/map-frame";

export default function MapLayout({ children }: { readonly children: ReactNode }): ReactNode {
  const { RINF_TILE_URL: url, RINF_TILE_CREDIT: credit } = process.env;
  return <MapFrame tiles={url ? { url, credit } : null}>{children}</MapFrame>;
}
