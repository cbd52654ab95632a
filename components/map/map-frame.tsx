"use client";

import { useTranslations } from "next-intl";
import dynamic from "next/dynamic";
import { useMemo, useState, type ReactNode } from "react";
import type { Colouring, Geometry } from "@/lib/retrieval/map/payloads";
import dock from "./dock.module.css";
import { DrawnNetwork } from "./drawn-network";
import type { Tiles } from "./leaflet-map";
import { BASE } from "./looks";
import { MapActions } from "./map-actions";
import { useTheme } from "./map-address";
import { MapContext, type Scene } from "./scene";
import { Swatch } from "./swatch";
import { fetchPayload, usePayload } from "./use-payload";

// Leaflet needs a window as soon as it is loaded.
const LeafletMap = dynamic(async () => (await import("./leaflet-map")).LeafletMap, { ssr: false });

const NOTE = "absolute z-10 rounded border border-rule bg-white/95 shadow-sm";

/** A longer key would cover the map, so its page must bring the legend in its table. */
const MOST_KEY_ROWS_ON_PHONE = 6;

/** The map beside a panel. The page in the panel says what the map shows. */
export function MapFrame({
  tiles,
  children,
}: {
  readonly tiles: Tiles | null;
  readonly children: ReactNode;
}): ReactNode {
  const t = useTranslations("map");
  const { theme } = useTheme();
  const [scene, show] = useState<Scene | null>(null);
  const overview = scene?.overview ?? undefined;
  const fingerprint = overview?.fingerprint ?? "";

  const network = usePayload(overview ? "geometry" : null, fingerprint, async (part) => {
    return new DrawnNetwork(await fetchPayload<Geometry>(part, overview));
  });
  const { status, payload } = usePayload(
    overview && scene?.purpose === "browse" && !scene.classes ? theme : null,
    fingerprint,
    async (name) => {
      return { ...(await fetchPayload<Colouring>(`themes/${name}`, overview)), theme: name };
    },
  );
  const shared = useMemo(() => ({ show, colouring: { status, payload } }), [status, payload]);
  const [failed, setFailed] = useState(false);
  const statuses = [network.status, status];
  const key = [
    ...(scene?.classes?.legend.map((row) => ({ ...row, scale: 3 })) ?? []),
    ...(scene?.key?.map((row) => ({ ...row, scale: 1 })) ?? []),
  ];
  const loading = !scene || statuses.includes("loading");

  return (
    <MapContext value={shared}>
      <div className={`${dock.frame} flex flex-1 flex-col md:absolute md:inset-0 md:flex-row print:static print:block`}>
        <div className="relative border-rule md:w-[26rem] md:shrink-0 md:overflow-y-auto md:border-r print:w-auto print:overflow-visible print:border-0">
          {children}
        </div>
        <section
          id="map"
          aria-label={t("name")}
          aria-busy={loading}
          style={{ background: BASE.sea }}
          className={`${dock.map} relative isolate order-first h-[40dvh] min-h-64 min-w-0 break-inside-avoid [print-color-adjust:exact] md:order-none md:h-auto md:flex-1 print:mx-auto print:h-[11cm] print:w-[18cm]`}
        >
          {scene && (
            <LeafletMap
              scene={scene}
              network={network.payload}
              colouring={payload}
              tiles={tiles}
              onFailure={setFailed}
            />
          )}
          {failed || statuses.includes("failed") ? (
            <p role="alert" className={`${NOTE} top-3 left-3 mr-16 px-3 py-2`}>
              {t("failed")}{" "}
              <button className="link cursor-pointer" onClick={() => window.location.reload()}>
                {t("retry")}
              </button>
            </p>
          ) : (
            <p role="status" className={loading ? `${NOTE} top-3 left-3 px-3 py-1.5 text-muted` : "sr-only"}>
              {loading && t("loading")}
            </p>
          )}
          {scene?.selection && !loading && (
            <div className={`${NOTE} top-3 left-3 mr-16 space-y-1.5 px-3 py-2 print:hidden`}>
              <p className="font-medium wrap-anywhere">{scene.selection.label}</p>
              <MapActions actions={scene.selection.actions} />
            </div>
          )}
          {key.length > 0 && (
            <ul
              aria-label={t("key")}
              className={`${NOTE} bottom-6 left-2 mr-2 flex flex-wrap gap-x-3 gap-y-1 px-2 py-1 text-xs md:bottom-9 md:flex-col md:px-3 md:py-2 ${key.length > MOST_KEY_ROWS_ON_PHONE ? "max-md:hidden" : ""}`}
            >
              {key.map(({ label, look, scale }) => (
                <li key={label} className="flex items-center gap-2">
                  <Swatch look={look} scale={scale} />
                  {label}
                </li>
              ))}
            </ul>
          )}
          <p className="absolute right-0 bottom-0 z-10 rounded-tl bg-white/90 px-1.5 text-[11px] text-muted">
            {[tiles?.credit, t("credit")].filter(Boolean).join(" · ")}
          </p>
        </section>
      </div>
    </MapContext>
  );
}
