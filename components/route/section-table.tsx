import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { sectionAddress } from "@/components/ui/addresses";
import { useCited } from "@/components/ui/use-cited";
import type { RouteAnswer } from "@/lib/language/route-words";
import { shownAs } from "./outcome-looks";
import { OutcomeMark } from "./outcome-mark";
import { useReportWords } from "./use-report-words";

export function SectionTable({ answer: { sections, places, verdict } }: { readonly answer: RouteAnswer }): ReactNode {
  const [t, asOf, { kilometres }] = [useTranslations(), useCited(), useReportWords()];
  return (
    <table className="w-full text-xs [&_td,&_th]:py-1 [&_tr>*+*]:pl-2 [&_tr>*+*]:whitespace-nowrap">
      <thead className="text-left text-muted *:*:font-medium">
        <tr>
          <th scope="col">{t("route.table.section")}</th>
          <th scope="col" className="text-right">
            {t("route.table.length")}
          </th>
          {verdict && (
            <>
              <th scope="col">{t("route.table.outcome")}</th>
              <th scope="col" className="text-right">
                {t("route.table.speed")}
              </th>
            </>
          )}
        </tr>
      </thead>
      <tbody className="tabular-nums">
        {sections.map(({ id, from, to, lengthMetres, outcome, permittedSpeed }, index) => (
          <tr key={index} className="border-t border-rule">
            <td className="wrap-anywhere">
              <Link href={sectionAddress(id, asOf)} prefetch={false} className="link inline-block py-1">
                {t("route.between", { from: places[index]?.name ?? from, to: places[index + 1]?.name ?? to })}
              </Link>
            </td>
            <td className="text-right">{kilometres(lengthMetres)}</td>
            {outcome && (
              <>
                <td>
                  <span className="flex items-center gap-1">
                    <OutcomeMark outcome={shownAs(outcome)} size={13} />
                    {t(`check.outcome.${outcome}`)}
                  </span>
                </td>
                <td className="text-right">
                  {permittedSpeed === null || outcome === "fail"
                    ? "–"
                    : t("route.table.kmh", { speed: permittedSpeed })}
                </td>
              </>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
