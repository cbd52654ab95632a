import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import { term } from "@/lib/language/local";
import type { LargeGap } from "@/lib/retrieval/monitoring/reported";
import { gapsAddress, type Asked } from "./addresses";

interface Props {
  readonly gaps: readonly LargeGap[];
  readonly asked: Asked;
}

export function LargestGaps({ gaps, asked }: Props): ReactNode {
  const [t, format] = [useTranslations(), useFormatter()];
  if (gaps.length === 0) return <p>{t("manage.gaps.none")}</p>;
  const columns = (["parameter", "element", "missing"] as const).map((name) => t(`monitoring.column.${name}`));
  return (
    <DataTable label={t("monitoring.gaps.largest")} columns={columns} figures={columns.slice(-1)}>
      <tbody>
        {gaps.map(({ number, name, element, missing }) => (
          <tr key={number}>
            <th scope="row">
              <a href={gapsAddress(number, asked)} className="link">
                {term(name)}
              </a>{" "}
              <small>{number}</small>
            </th>
            <td>{t(`elements.kind.${element}`)}</td>
            <td className="text-right tabular-nums">{format.number(missing)}</td>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
