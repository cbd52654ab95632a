import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { lengthWords, lineName } from "@/components/elements/place-words";
import type { Look } from "@/components/map/looks";
import { Swatch } from "@/components/map/swatch";
import { DataTable } from "@/components/ui/data-table";
import { stateName } from "@/lib/language/local";
import { marksOf } from "@/lib/retrieval/map/geometry";
import type { ListedSection } from "@/lib/retrieval/map/listed-sections";
import { MARK, WARNING_MARKS, type Reading } from "@/lib/retrieval/map/payloads";
import type { Network } from "@/lib/snapshot/network";

export interface ClassRow {
  readonly id: string;
  readonly label: string;
  readonly look: Look;
}

/** A section's class, and what a theme knows beside it. */
export type Noted = Pick<Reading, "class"> & Partial<Reading>;

interface Props {
  readonly label: string;
  readonly network: Network;
  readonly sections: readonly ListedSection<Noted>[];
  readonly legend: readonly ClassRow[];
  readonly addressOf: (sectionId: string) => string;
}

/** Each row says what the map's hover card says. */
export function SectionRows({ label, network, sections, legend, addressOf }: Props): ReactNode {
  const t = useTranslations("map");
  const length = t("table.length");
  const columns = [t("table.section"), t("table.class"), t("table.state"), t("table.line"), length];
  return (
    <DataTable label={label} columns={columns} figures={[length]}>
      <tbody>
        {sections.map(({ section, reading }) => {
          const [start, end] = network.endsOf(section);
          const row = legend.find(({ id }) => id === reading.class);
          return (
            <tr key={section.id}>
              <th scope="row" className="min-w-44">
                <a href={addressOf(section.id)} className="link">
                  {t("hover.section", { start: start.name || start.id, end: end.name || end.id })}
                </a>
                {WARNING_MARKS.filter((warning) => marksOf(section) & MARK[warning]).map((warning) => (
                  <p key={warning} className="text-xs text-condition">
                    {t(`hover.${warning}`)}
                  </p>
                ))}
              </th>
              <td className="min-w-48">
                <p className="flex flex-wrap items-center gap-x-2">
                  {row && <Swatch look={row.look} />}
                  {row?.label}{" "}
                  {reading.value && reading.value !== row?.label && (
                    <small>{t("hover.stated", { value: reading.value })}</small>
                  )}{" "}
                  {reading.tracksDiffer && <small>{t("hover.tracksDiffer")}</small>}
                </p>
              </td>
              <td>{stateName(section.dataset.release.state)}</td>
              <td>{lineName(section.stated.line)}</td>
              <td className="text-right whitespace-nowrap tabular-nums">{lengthWords(section.lengthMetres)}</td>
            </tr>
          );
        })}
      </tbody>
    </DataTable>
  );
}
