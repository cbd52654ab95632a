import type { ReactNode } from "react";
import { MapFrame } from "@/components/map/map-frame";
import { operatorsTiles } from "@/components/map/tiles";

export default function MapLayout({ children }: { readonly children: ReactNode }): ReactNode {
  return <MapFrame tiles={operatorsTiles()}>{children}</MapFrame>;
}
