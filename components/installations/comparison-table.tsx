import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ParameterName } from "@/components/elements/cell-content";
import type { Cited } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { groupBy } from "@/lib/network/group-by";
import type { Boundary } from "@/lib/retrieval/interfaces/boundary";
import type { ComparedRow, Likeness } from "@/lib/retrieval/interfaces/side-by-side";
import { saidValues } from "./said-values";

const LOOKS: Readonly<Record<Likeness, { readonly sign: string; readonly cell?: string; readonly mark: string }>> = {
  differs: { sign: "≠", cell: "bg-condition-wash", mark: "font-semibold text-condition" },
  "cannot-be-compared": { sign: "?", mark: "font-semibold text-unknown" },
  same: { sign: "=", mark: "text-muted" },
  "not-applicable": { sign: "–", mark: "text-muted" },
};

interface Props {
  readonly label: string;
  readonly boundary: Boundary;
  readonly rows: readonly ComparedRow[];
  readonly cited: Cited;
}

export function ComparisonTable({ label, boundary: { here, neighbours }, rows, cited }: Props): ReactNode {
  const [t, elements] = [useTranslations("installations"), useTranslations("elements")];
  return (
    <DataTable label={label} className="table-fixed print:[zoom:0.7]">
      <thead>
        <tr>
          <th scope="col" className="w-28 sm:w-80 print:w-64">
            {t("column.parameter")}
          </th>
          {[here, ...neighbours].map(({ name, section }, index) => (
            <th key={index} scope="col" className="w-30 sm:w-40 print:w-auto">
              {name}
              {section && (
                <small className="block">
                  {t("boundary.line", { line: section.stated.line, dataset: section.dataset.release.dataset })}
                </small>
              )}
            </th>
          ))}
        </tr>
      </thead>
      {Array.from(
        groupBy(rows, ({ parameter }) => parameter.heading),
        ([heading, own]) => (
          <tbody key={heading}>
            <tr>
              <th scope="rowgroup" colSpan={neighbours.length + 2} className="bg-white pt-3 text-xs text-muted">
                {elements(`heading.${heading}`)}
              </th>
            </tr>
            {own.map(({ parameter, here: ours, there }) => (
              <tr key={parameter.key}>
                <th scope="row" className="hyphens-auto">
                  <ParameterName parameter={parameter} cited={cited} />
                </th>
                <td>{saidValues(ours.said, parameter, cited)}</td>
                {there.map(({ said, likeness }, index) => (
                  <td key={index} className={LOOKS[likeness].cell}>
                    <div className="flex gap-2">
                      <span
                        role="img"
                        aria-label={t(`likeness.${likeness}`)}
                        className={`w-2.5 shrink-0 ${LOOKS[likeness].mark}`}
                      >
                        {LOOKS[likeness].sign}
                      </span>
                      <div className="min-w-0">{saidValues(said, parameter, cited)}</div>
                    </div>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        ),
      )}
    </DataTable>
  );
}
