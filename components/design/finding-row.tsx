import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ParameterName } from "@/components/elements/cell-content";
import type { View } from "@/components/elements/view-request";
import { elementAddress } from "@/components/ui/addresses";
import {
  amountWords,
  governingWords,
  parametersRead,
  requirementName,
  tradeOffWords,
} from "@/lib/retrieval/envelopes/envelope-words";
import type { Finding, Occurrence } from "@/lib/retrieval/envelopes/finding";
import { placeName } from "@/lib/retrieval/envelopes/report";
import { LOOKS } from "./bar-table";
import { Distribution, TradeOff } from "./finding-charts";

const MOST_SET_APART = 4;

function Places({
  occurrence,
  most,
  view,
}: {
  readonly occurrence: Occurrence;
  readonly most: number;
  readonly view: View;
}): ReactNode {
  const t = useTranslations("design");
  const shown = occurrence.places.slice(0, most);
  return (
    <>
      {shown.map((place, index) => (
        <span key={index}>
          {index > 0 && "; "}
          <a href={elementAddress("stated" in place ? "section" : "point", place.id, view.cited)} className="link">
            {placeName(view.snapshot.network, place)}
          </a>
        </span>
      ))}
      {occurrence.count > shown.length && ` ${t("andMore", { count: occurrence.count - shown.length })}`}
    </>
  );
}

/** The sentence beside it says the same. */
function ShareBar({ finding: { total, noData, unmet } }: { readonly finding: Finding }): ReactNode {
  const parts = [
    ["value", total - noData - unmet],
    ["unmet", unmet],
    ["noData", noData],
  ] as const;
  return (
    <span aria-hidden className="mt-1.5 flex h-2.5 gap-px">
      {parts.map(
        ([look, amount]) =>
          amount > 0 && (
            <span key={look} className={`min-w-0.5 ${LOOKS[look]}`} style={{ flex: (amount / total) * 100 }} />
          ),
      )}
    </span>
  );
}

export function FindingRow({
  finding,
  open,
  view,
}: {
  readonly finding: Finding;
  readonly open: boolean;
  readonly view: View;
}): ReactNode {
  const t = useTranslations("design");
  const { requirement, steps, total, governedBy, setApart } = finding;
  return (
    <details id={requirement.id} open={open} className="group break-inside-avoid border-b border-rule">
      <summary className="grid gap-x-5 gap-y-0.5 py-2 hover:bg-wash md:grid-cols-[14rem_15rem_7rem_1fr]">
        <span className="flex gap-1.5">
          <span aria-hidden className="h-5 text-muted group-open:rotate-90 print:hidden">
            ▸
          </span>
          {requirementName(requirement)}
        </span>
        <span className={steps.length > 0 ? "font-semibold" : "text-muted"}>{governingWords(finding)}</span>
        <ShareBar finding={finding} />
        <span className="text-muted">{tradeOffWords(finding)}</span>
      </summary>
      <div className="space-y-3 pt-1 pb-5 md:pl-4">
        {governedBy.count > 0 && (
          <p>
            <b className="font-semibold">{t("where")}</b> <Places occurrence={governedBy} most={4} view={view} />
          </p>
        )}
        {total > 0 && (
          <div className="grid gap-x-10 gap-y-4 lg:grid-cols-2 print:grid-cols-2">
            <Distribution finding={finding} />
            <TradeOff finding={finding} />
          </div>
        )}
        {setApart.length > 0 && (
          <div className="border-l-4 border-condition pl-3 text-xs">
            <p className="font-semibold">{t("setApart")}</p>
            <ul className="*:py-1">
              {setApart.slice(0, MOST_SET_APART).map((one) => (
                <li key={one.value}>
                  {t("setApartValue", { value: one.value, amount: amountWords(requirement, one.amount) })}{" "}
                  <Places occurrence={one} most={2} view={view} />
                </li>
              ))}
            </ul>
            {setApart.length > MOST_SET_APART && (
              <p className="text-muted">{t("chart.more", { count: setApart.length - MOST_SET_APART })}</p>
            )}
          </div>
        )}
        <p className="flex flex-wrap gap-x-5 gap-y-2 text-xs text-muted">
          {parametersRead(requirement).map((parameter) => (
            <span key={parameter.key}>
              <ParameterName parameter={parameter} cited={view.cited} />
            </span>
          ))}
        </p>
      </div>
    </details>
  );
}
