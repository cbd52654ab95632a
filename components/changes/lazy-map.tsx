"use client";

import dynamic from "next/dynamic";

/** Leaflet needs a window as soon as it is loaded. */
export const LazyMap = dynamic(async () => (await import("./leaflet-changes")).LeafletChanges, { ssr: false });
