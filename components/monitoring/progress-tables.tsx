import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { shareWords } from "@/components/elements/place-words";
import { stateAddress } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { compareNames, dayWords, stateName } from "@/lib/language/local";
import { amountWords } from "@/lib/retrieval/indicators/indicator-words";
import type { Holding } from "@/lib/retrieval/monitoring/holdings";
import type { Progress, ProgressReport } from "@/lib/retrieval/monitoring/progress";

interface Props {
  readonly report: ProgressReport;
}

const FIGURES = "tabular-nums [&_td]:text-right [&_td]:whitespace-nowrap";
const percentOf = ({ required, met }: Holding): number => (required > 0 ? (100 * met) / required : 0);

function ProgressRow({ name, progress }: { readonly name: string; readonly progress: Progress }): ReactNode {
  const [t, format] = [useTranslations("monitoring.report"), useFormatter()];
  const { before, after, releases, confirmations, lateDatasets } = progress;
  const since = (change: string): ReactNode => (
    <small className="block">{before.datasets > 0 ? change : t("new")}</small>
  );
  return (
    <tr>
      <th scope="row">{name}</th>
      {(["lineMetres", "electrifiedMetres", "etcsMetres"] as const).map((length) => (
        <td key={length}>
          {amountWords("line", after[length])}
          {since(t("change", { change: (after[length] - before[length]) / 1000 }))}
        </td>
      ))}
      <td>
        {shareWords(after)}
        {since(t("points", { change: percentOf(after) - percentOf(before) }))}
      </td>
      <td>{format.number(releases)}</td>
      <td>{format.number(confirmations)}</td>
      <td>{format.number(lateDatasets)}</td>
    </tr>
  );
}

export function ProgressTable({ report: { states, total } }: Props): ReactNode {
  const t = useTranslations("monitoring");
  const figures = (["line", "electrified", "etcs", "completeness", "releases", "confirmations", "late"] as const).map(
    (name) => t(`column.${name}`),
  );
  return (
    <DataTable
      label={t("report.progress")}
      columns={[t("column.state"), ...figures]}
      figures={figures}
      className={FIGURES}
    >
      <tbody>
        {states
          .toSorted((a, b) => compareNames(stateName(a.state), stateName(b.state)))
          .map((progress) => (
            <ProgressRow key={progress.state} name={stateName(progress.state)} progress={progress} />
          ))}
      </tbody>
      {states.length > 1 && (
        <tbody className="bg-wash [&_td]:font-semibold [&_th]:font-semibold">
          <ProgressRow name={t("report.total")} progress={total} />
        </tbody>
      )}
    </DataTable>
  );
}

export function ReleasesTable({ report: { releases } }: Props): ReactNode {
  const [t, format] = [useTranslations("monitoring"), useFormatter()];
  if (releases.length === 0) return <p>{t("report.noReleases")}</p>;
  const figures = (["effective", "edition", "sections", "points", "completeness"] as const).map((name) =>
    t(`column.${name}`),
  );
  return (
    <DataTable
      label={t("report.releases")}
      columns={[t("column.dataset"), ...figures]}
      figures={figures}
      className={FIGURES}
    >
      <tbody>
        {releases.map((release) => (
          <tr key={release.edition}>
            <th scope="row">
              <a
                href={stateAddress(release.state, { edition: release.edition, date: release.effectiveFrom })}
                className="link"
              >
                {release.dataset}
              </a>
            </th>
            <td>{dayWords(release.effectiveFrom)}</td>
            <td>{release.edition}</td>
            <td>{format.number(release.counts.sections)}</td>
            <td>{format.number(release.counts.points)}</td>
            <td>{shareWords(release)}</td>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
