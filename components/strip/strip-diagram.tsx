import { useTranslations } from "next-intl";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { useCursor } from "@/components/map/course";
import dock from "@/components/map/dock.module.css";
import { Fold } from "@/components/route/fold";
import { Ruler, type Linked } from "./ruler";
import { extentOf } from "./scale";
import { StripKey } from "./strip-key";
import { useReading } from "./use-reading";
import { useRows } from "./use-rows";
import { useZoom } from "./use-zoom";

interface CaptionProps extends Pick<Linked, "strip" | "cursor"> {
  /** The middle of the chosen stretch. */
  readonly chosenMetres: number | undefined;
}

/** The values under the cursor or on the chosen stretch, and otherwise the key. */
function Caption({ strip, cursor, chosenMetres }: CaptionProps): ReactNode {
  const metres = useCursor(cursor) ?? chosenMetres ?? null;
  const [place, ...facts] = useReading(strip, metres ?? 0);
  return (
    <div className="min-h-8 text-xs [print-color-adjust:exact]">
      {metres !== null && (
        <p className="print:hidden">
          <strong className="font-semibold">{place}</strong> · {facts.join(" · ")}
        </p>
      )}
      <div className={metres === null ? undefined : "hidden print:block"}>
        <StripKey strip={strip} />
      </div>
    </div>
  );
}

/** A route along its kilometres. The table of sections says the same in words. */
export function StripDiagram(props: Linked): ReactNode {
  const { strip, cursor, chosen } = props;
  const t = useTranslations("strip");
  const viewport = useRef<HTMLDivElement>(null);
  const { zoom, closest, zoomTo, reach } = useZoom(viewport, strip.lengthMetres);
  const rows = useRows(strip, zoom);

  const extent = chosen && extentOf(strip, chosen.fromIndex, chosen.toIndex);
  const middle = extent ? (extent.from + extent.to) / 2 : undefined;
  const showChosen = useEffectEvent((metres: number) => cursor.get() === null && reach(metres));
  useEffect(() => {
    if (middle !== undefined) showChosen(middle);
  }, [middle]);

  return (
    <Fold title={t("title")} open className={`${dock.docked} relative break-inside-avoid`}>
      <div className="absolute top-1 right-(--dock-padding,0) m-0 flex gap-1 print:hidden">
        <button
          className="button size-7 px-0 aria-disabled:opacity-40"
          aria-label={t("zoomOut")}
          aria-disabled={zoom === 1}
          onClick={() => zoomTo(zoom / 2)}
        >
          −
        </button>
        <button
          className="button size-7 px-0 aria-disabled:opacity-40"
          aria-label={t("zoomIn")}
          aria-disabled={zoom === closest}
          onClick={() => zoomTo(zoom * 2, middle)}
        >
          +
        </button>
      </div>
      <div className="flex gap-2 text-[11px] leading-3.5 [print-color-adjust:exact]">
        <div aria-hidden className="shrink-0 space-y-0.5">
          {rows.map(({ id, label, note, height }) => (
            <div key={id} style={{ height }} className="content-center">
              {label}
              {note && <div className="text-[10px] text-muted">{note}</div>}
            </div>
          ))}
        </div>
        <div ref={viewport} className="@container min-w-0 flex-1 overflow-x-auto [scrollbar-width:thin]">
          <div style={{ width: `${100 * zoom}%` }}>
            <Ruler {...props} onReach={reach}>
              <div aria-hidden className="space-y-0.5">
                {rows.map(({ id, height, drawing }) => (
                  <div key={id} style={{ height }} className="relative">
                    {drawing}
                  </div>
                ))}
              </div>
            </Ruler>
          </div>
        </div>
      </div>
      <Caption strip={strip} cursor={cursor} chosenMetres={middle} />
    </Fold>
  );
}
