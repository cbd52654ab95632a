import type { ReactNode } from "react";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { DataTable } from "@/components/ui/data-table";
import { toneOfVerdict } from "@/lib/formats/report/tones";
import { kilometres, words } from "@/lib/language/words";
import { verdictWords } from "@/lib/undertakings/reports/report-words";
import type { SavedReport } from "@/lib/undertakings/reports/saved-reports";

const COLUMNS = ["name", "verdict", "register", "saved", "files"] as const;

function Row({
  id,
  name,
  from,
  to,
  train,
  lengthMetres,
  verdict,
  edition,
  date,
  savedAt,
  savedBy,
}: SavedReport): ReactNode {
  return (
    <tr>
      <th scope="row" className="min-w-48 wrap-anywhere">
        <a href={`/reports/${id}`} className="link font-medium">
          {name}
        </a>
        <small className="block">
          {[words("decisions.between", { from, to }), kilometres(lengthMetres), train].filter(Boolean).join(" · ")}
        </small>
      </th>
      <td>
        <span className="flex items-center gap-2">
          <OutcomeMark outcome={toneOfVerdict(verdict)} size={16} />
          {verdictWords(verdict)}
        </span>
      </td>
      <td className="min-w-36">{words("shell.asOf.citation", { edition, date })}</td>
      <td className="min-w-36">{words("reports.page.savedBy", { date: savedAt.slice(0, 10), email: savedBy })}</td>
      <td className="space-x-3 whitespace-nowrap">
        {(["pdf", "xlsx"] as const).map((format) => (
          <a
            key={format}
            href={`/api/v1/reports/${id}?format=${format}`}
            download
            aria-label={words("reports.page.fileLabel", { format: words(`reports.page.${format}`), name })}
            className="link"
          >
            {words(`reports.page.${format}`)}
          </a>
        ))}
      </td>
    </tr>
  );
}

export function ReportList({ reports }: { readonly reports: readonly SavedReport[] }): ReactNode {
  return (
    <DataTable
      label={words("reports.page.title")}
      columns={COLUMNS.map((name) => words(`reports.page.columns.${name}`))}
    >
      <tbody>
        {reports.map((report) => (
          <Row key={report.id} {...report} />
        ))}
      </tbody>
    </DataTable>
  );
}
