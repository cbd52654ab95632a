import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import type { AuditEntry } from "@/lib/access/audit-log";
import { actionWords, detailWords } from "@/lib/language/audit-words";

export function AuditTable({ entries }: { readonly entries: readonly AuditEntry[] }): ReactNode {
  const [t, format] = [useTranslations("access.audit"), useFormatter()];
  return (
    <DataTable label={t("title")} columns={[t("when"), t("who"), t("what"), t("subject")]} className="min-w-2xl">
      <tbody>
        {entries.map((entry) => (
          <tr key={entry.id}>
            <td className="whitespace-nowrap tabular-nums">
              <time dateTime={entry.at.toISOString()}>
                {format.dateTime(entry.at, { dateStyle: "medium", timeStyle: "medium" })}
              </time>
            </td>
            <td>{entry.actor}</td>
            <td className="min-w-48 wrap-anywhere">
              {actionWords(entry)}
              <small className="block">{detailWords(entry).join(" · ")}</small>
            </td>
            <td>{entry.subject}</td>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
