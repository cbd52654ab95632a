import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { BASE } from "@/components/map/looks";
import { Swatch } from "@/components/map/swatch";
import { operatorsTiles } from "@/components/map/tiles";
import { STATUSES } from "@/lib/comparison/changes";
import type { ChangeDrawing } from "@/lib/retrieval/history/change-drawing";
import { CHANGE_LOOKS } from "./change-looks";
import { LazyMap } from "./lazy-map";

export function ChangeMap({ drawing }: { readonly drawing: ChangeDrawing }): ReactNode {
  const [t, map] = [useTranslations("changes"), useTranslations("map")];
  const { frame, marks, undrawn } = drawing;
  if (!frame) return null;
  const tiles = operatorsTiles();
  const drawn = STATUSES.filter((status) => marks.some(([other]) => other === status));
  return (
    <figure aria-label={t("map.name")} className="min-w-0 break-inside-avoid space-y-2 [print-color-adjust:exact]">
      <div
        style={{ background: BASE.sea }}
        className="isolate h-80 overflow-hidden rounded border border-rule lg:h-112"
      >
        <LazyMap drawing={drawing} frame={frame} tileUrl={tiles?.url} zoomIn={map("zoomIn")} zoomOut={map("zoomOut")} />
      </div>
      <figcaption className="space-y-1 text-xs">
        <ul aria-label={t("map.key")} className="flex flex-wrap gap-x-4 gap-y-1">
          {drawn.map((status) => {
            const look = CHANGE_LOOKS[status];
            return (
              <li key={status} className="flex items-center gap-1.5">
                <Swatch look={look} scale={1} />
                <svg aria-hidden viewBox="-7 -7 14 14" width={14} height={14}>
                  <path d={look.sign} fill={look.colour} stroke={look.casing} />
                </svg>
                {t(`status.${status}`)}
              </li>
            );
          })}
        </ul>
        <p className="text-muted">
          {t("map.note")} {undrawn > 0 && t("map.undrawn", { count: undrawn })}{" "}
          {[tiles?.credit, map("credit")].filter(Boolean).join(" · ")}
        </p>
      </figcaption>
    </figure>
  );
}
