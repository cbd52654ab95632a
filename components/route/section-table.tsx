import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { extentOf } from "@/components/strip/scale";
import { useStripWords } from "@/components/strip/use-strip-words";
import { sectionAddress } from "@/components/ui/addresses";
import { useCited } from "@/components/ui/use-cited";
import { toneOf } from "@/lib/formats/report/tones";
import { spansWithin } from "@/lib/retrieval/routes/spans";
import type { RouteView } from "@/lib/retrieval/routes/view";
import { avoiding, type Editing } from "./journey-edits";
import { OutcomeMark } from "./outcome-mark";
import { useReportWords } from "./use-report-words";

/** The map and the strip diagram in words, section by section. */
export function SectionTable({
  view: { answer, strip },
  journey,
  onChange,
}: Editing & { readonly view: RouteView }): ReactNode {
  const t = useTranslations("route");
  const asOf = useCited();
  const { kilometres } = useReportWords();
  const words = useStripWords(strip);
  return (
    <table className="w-full text-xs [&_td,&_th]:py-1 [&_td]:align-top [&_tr>*+*]:pl-2">
      <thead className="text-left text-muted *:*:font-medium">
        <tr>
          <th scope="col">{t("table.start")}</th>
          <th scope="col">{t("table.section")}</th>
          <th scope="col" className="text-right">
            {t("table.length")}
          </th>
        </tr>
      </thead>
      <tbody className="tabular-nums">
        {answer.sections.map(({ id, outcome, lengthMetres }, index) => {
          const extent = extentOf(strip, index, index + 1);
          const [from, to] = strip.points.slice(index, index + 2);
          const name = t("between", { from: from?.name ?? "", to: to?.name ?? "" });
          const finding = spansWithin(strip.findings, extent.from, extent.to)[0]?.value;
          const atEnds = [index === 0 ? from : undefined, to].flatMap((point) => (point ? words.atPoint(point) : []));
          const edit = avoiding(journey, answer, { fromIndex: index, toIndex: index + 1 });
          return (
            <tr key={index} className="break-inside-avoid border-t border-rule">
              <td className="leading-6 text-muted">{t("table.kilometre", { kilometres: extent.from / 1000 })}</td>
              <td className="wrap-anywhere">
                <Link href={sectionAddress(id, asOf)} prefetch={false} className="link inline-block py-1">
                  {name}
                </Link>
                {outcome && (
                  <p className="flex gap-1 *:mt-px">
                    <OutcomeMark outcome={toneOf(outcome)} size={13} />
                    {words.finding(finding ?? { outcome, rules: [] })}
                  </p>
                )}
                <p className="text-muted">{words.facts(extent).join(" · ")}</p>
                {atEnds.length > 0 && <p className="font-medium">{atEnds.join(" · ")}</p>}
              </td>
              <td className="text-right leading-6 whitespace-nowrap">
                <p>{kilometres(lengthMetres)}</p>
                {edit && (
                  <button
                    className="link cursor-pointer print:hidden"
                    aria-label={t("table.avoidNamed", { name })}
                    onClick={() => onChange(edit)}
                  >
                    {t("table.avoid")}
                  </button>
                )}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
