import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { stateAddress, type Cited } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { compareNames, dayWords, stateName } from "@/lib/language/local";
import type { Punctuality } from "@/lib/management/updates";
import { VerdictMark } from "./verdict-mark";

interface Props {
  readonly updates: readonly (Punctuality & { readonly lapsedAfter?: string | null })[];
  readonly cited: Cited;
}

export function UpdatesTable({ updates, cited }: Props): ReactNode {
  const t = useTranslations("monitoring");
  const columns = (["state", "dataset", "status", "lastUpdate", "due"] as const).map((name) => t(`column.${name}`));
  const ordered = updates.toSorted(
    (a, b) => b.daysLate - a.daysLate || compareNames(stateName(a.state), stateName(b.state)),
  );
  return (
    <>
      <p className="text-xs text-muted">{t("updates.note")}</p>
      <DataTable label={t("updates.title")} columns={columns} rows={updates.length}>
        <tbody className="whitespace-nowrap">
          {ordered.map(({ state, dataset, firstPublished, last, daysLate, lapsedAfter }) => (
            <tr key={dataset}>
              <td>{stateName(state)}</td>
              <th scope="row">
                <a href={stateAddress(state, cited)} className="link">
                  {dataset}
                </a>
              </th>
              <td className="min-w-40 whitespace-normal">
                {!last && (
                  <VerdictMark tone="silent">{t("updates.later", { date: dayWords(firstPublished) })}</VerdictMark>
                )}
                {last && (
                  <VerdictMark tone={daysLate > 0 ? "bad" : "good"}>
                    {daysLate > 0 ? t("updates.late", { days: daysLate }) : t("updates.onTime")}
                  </VerdictMark>
                )}
                {lapsedAfter && (
                  <VerdictMark tone="doubtful">{t("updates.lapsed", { date: dayWords(lapsedAfter) })}</VerdictMark>
                )}
              </td>
              <td>
                {last && (last.confirmed ? t("updates.confirmed", { date: dayWords(last.day) }) : dayWords(last.day))}
              </td>
              <td>{last && dayWords(last.nextDue)}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
    </>
  );
}
