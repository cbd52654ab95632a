import { useTranslations } from "next-intl";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { goTo } from "@/components/map/map-address";
import type { RouteAnswer } from "@/lib/language/route-words";
import { groupBy } from "@/lib/network/group-by";
import type { Finding } from "./finding-groups";
import { stretchKey } from "@/components/route/route-scene";
import { useReportWords } from "@/components/route/use-report-words";

interface Props {
  readonly findings: readonly Finding[];
  readonly places: RouteAnswer["places"];
}

function BothValues({ trainValue, registerValue }: Finding): ReactNode {
  const t = useTranslations("route.report");
  // With nothing to compare, the sentence has said it all.
  if (trainValue === null) return null;
  const sides = [["train", trainValue] as const, ["register", registerValue] as const];
  return (
    <dl className="grid grid-cols-2 gap-3 text-xs">
      {sides.map(([side, value]) => (
        <div key={side}>
          <dt className="text-muted">{t(side)}</dt>
          <dd className="font-semibold">{value ?? t("noValue")}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Stretches with the same values share a card. Choosing one shows it on the map, and choosing it again the whole route. */
export function StretchList({ findings, places }: Props): ReactNode {
  const [t, { kilometres }, chosen] = [useTranslations("route"), useReportWords(), useSearchParams().get("stretch")];
  const alike = groupBy(findings, (finding) => [finding.message, finding.trainValue, finding.registerValue].join("\n"));

  function choose(key: string): void {
    goTo({ stretch: key === chosen ? null : key, view: null });
    // On a phone the map lies above the report.
    document.getElementById("map")?.scrollIntoView({ block: "nearest" });
  }

  return Array.from(alike, ([shared, stretches]) => (
    <div key={shared} className="overflow-hidden rounded border border-rule wrap-anywhere">
      <div className="break-inside-avoid space-y-1.5 bg-wash px-3 py-2">
        <p>{stretches[0].message}</p>
        <BothValues {...stretches[0]} />
      </div>
      <ul>
        {stretches.map((stretch) => {
          const key = stretchKey(stretch);
          const [from, to] = [
            places[stretch.fromIndex]?.name ?? stretch.from,
            places[stretch.toIndex]?.name ?? stretch.to,
          ];
          const atPoint = stretch.fromIndex === stretch.toIndex;
          return (
            <li key={key} className="border-t border-rule">
              <button
                aria-pressed={key === chosen}
                onClick={() => choose(key)}
                className="flex w-full cursor-pointer justify-between gap-3 px-3 py-1.5 text-left -outline-offset-2 hover:bg-accent-wash aria-pressed:bg-accent-wash aria-pressed:font-semibold"
              >
                <span className="text-accent">{atPoint ? from : t("between", { from, to })}</span>
                <span className="whitespace-nowrap text-muted tabular-nums">
                  {atPoint ? t("report.atPoint") : kilometres(stretch.lengthMetres)}
                </span>
              </button>
            </li>
          );
        })}
      </ul>
    </div>
  ));
}
