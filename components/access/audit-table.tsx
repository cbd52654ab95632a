import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import type { AuditEntry } from "@/lib/access/audit-log";
import { actionWords, detailWords } from "@/lib/language/audit-words";
import { editWords } from "@/lib/retrieval/drafts/edit-words";

/** On a phone, an entry's cells stand one above the other. */
const STACKED =
  "max-md:[&_thead]:sr-only max-md:[&_tr]:grid max-md:[&_tr]:border-b max-md:[&_tr]:border-rule max-md:[&_tr]:py-2 max-md:[&_td]:border-0! max-md:[&_td]:p-0! max-md:[&_td]:wrap-anywhere";

/** An edit is worded as in its draft's own list. */
function particulars(entry: AuditEntry): string {
  const { action, subject, count } = entry.detail;
  const isEdit = typeof action === "string" && typeof subject === "string" && typeof count === "number";
  return isEdit ? editWords({ action, subject, count }) : detailWords(entry).join(" · ");
}

export function AuditTable({ entries }: { readonly entries: readonly AuditEntry[] }): ReactNode {
  const [t, format] = [useTranslations("access.audit"), useFormatter()];
  return (
    <DataTable label={t("title")} columns={[t("when"), t("who"), t("what"), t("subject")]} className={STACKED}>
      <tbody>
        {entries.map((entry) => (
          <tr key={entry.id}>
            <td className="whitespace-nowrap tabular-nums max-md:text-muted">
              <time dateTime={entry.at.toISOString()}>
                {format.dateTime(entry.at, { dateStyle: "medium", timeStyle: "medium" })}
              </time>
            </td>
            <td>{entry.actor}</td>
            <td className="min-w-48 wrap-anywhere max-md:font-medium">
              {actionWords(entry)}
              <small className="block">{particulars(entry)}</small>
            </td>
            <td>{entry.subject}</td>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
