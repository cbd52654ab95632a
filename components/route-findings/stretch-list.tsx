import { useTranslations } from "next-intl";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { stretchKey } from "@/components/route/route-part";
import { showPartOnMap } from "@/components/route/use-route-map";
import { lengthOfSpan, type Span } from "@/lib/retrieval/open-questions/extent";
import { ShortList } from "./on-demand";
import { useRoutePlaces } from "./route-context";

/** Choosing a stretch shows it on the map, and choosing it again the whole route. */
export function StretchList({ spans }: { readonly spans: readonly Span[] }): ReactNode {
  const t = useTranslations("decisions");
  const { names, along } = useRoutePlaces();
  const chosen = useSearchParams().get("stretch");

  function stretch(span: Span): ReactNode {
    const [fromIndex, toIndex] = span;
    const [from, to, atPoint] = [names[fromIndex] ?? "", names[toIndex] ?? "", fromIndex === toIndex];
    return (
      <button
        aria-pressed={stretchKey({ fromIndex, toIndex }) === chosen}
        onClick={() => showPartOnMap({ fromIndex, toIndex })}
        className="flex w-full cursor-pointer justify-between gap-3 py-1.5 text-left hover:bg-accent-wash aria-pressed:bg-accent-wash aria-pressed:font-semibold"
      >
        <span className="text-accent">{atPoint ? from : t("between", { from, to })}</span>
        <span className="whitespace-nowrap text-muted tabular-nums">
          {atPoint ? t("findings.atPoint") : t("kilometres", { kilometres: lengthOfSpan(along, span) / 1000 })}
        </span>
      </button>
    );
  }

  return <ShortList items={spans} show={stretch} className="divide-y divide-rule px-3" />;
}
