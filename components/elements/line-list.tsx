import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { address, lineAddress, type Cited } from "@/components/ui/addresses";
import { CitedFields } from "@/components/ui/cited-fields";
import { DataTable } from "@/components/ui/data-table";
import { filterLines, type LineSummary } from "@/lib/retrieval/elements/line";
import { lengthWords, lineName } from "./place-words";

interface Props {
  readonly lines: readonly LineSummary[];
  readonly filter: string;
  readonly withDatasets: boolean;
  readonly cited: Cited;
}

export function LineList({ lines, filter, withDatasets, cited }: Props): ReactNode {
  const t = useTranslations("elements");
  const shown = filterLines(lines, filter);
  const figures = [t("page.sections"), t("page.length")];
  return (
    <section id="lines" className="space-y-3">
      <h2 className="text-lg">{t("state.lines")}</h2>
      <form action="#lines" className="flex flex-wrap items-end gap-2 print:hidden">
        <label className="min-w-0 flex-1 text-xs text-muted sm:max-w-80">
          {t("state.filter")}
          <input name="q" type="search" defaultValue={filter} className="field mt-0.5 text-ink" />
        </label>
        <CitedFields cited={cited} />
        <button className="button">{t("state.applyFilter")}</button>
      </form>
      <p className="text-muted">
        {t("state.linesShown", { shown: shown.length, total: lines.length })}{" "}
        {filter && (
          <a href={`${address("", { ...cited }) || "?"}#lines`} className="link">
            {t("state.clearFilter")}
          </a>
        )}
      </p>
      {shown.length > 0 && (
        <DataTable
          label={t("state.lines")}
          columns={[t("page.line"), t("state.runs"), ...figures]}
          figures={figures}
          rows={shown.length}
        >
          <tbody className="[&_td:nth-child(n+3)]:text-right [&_td:nth-child(n+3)]:whitespace-nowrap">
            {shown.map(({ dataset, name, from, to, sections, lineMetres }, index) => (
              <tr key={index}>
                <th scope="row">
                  <a href={lineAddress(dataset, name, cited)} className="link">
                    {lineName(name)}
                  </a>
                  {withDatasets && <small> {dataset}</small>}
                </th>
                <td>{t("section.title", { from, to })}</td>
                <td>{sections}</td>
                <td>{lengthWords(lineMetres)}</td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
    </section>
  );
}
