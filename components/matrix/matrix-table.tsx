import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { OUTCOME_LOOKS } from "@/components/route/outcome-looks";
import { OutcomeMark } from "@/components/route/outcome-mark";
import { DataTable } from "@/components/ui/data-table";
import type { Verdict } from "@/lib/compatibility/outcome";
import { VERDICT_TONES } from "@/lib/formats/report/tones";
import { ruleName } from "@/lib/language/route-words";
import type { Cell, Matrix } from "@/lib/retrieval/matrix/matrix";
import { verdictWords } from "@/lib/retrieval/matrix/report";

function CheckCell({ cell }: { readonly cell: Cell }): ReactNode {
  const [t, format] = [useTranslations("reach.matrix.cell"), useFormatter()];
  const { verdict, lengthMetres, detourMetres, failingMetres, unknownMetres, fails } = cell;
  const outcome = verdict && VERDICT_TONES[verdict];
  return (
    <td className={`min-w-44 ${outcome ? OUTCOME_LOOKS[outcome].box : ""}`}>
      <a href={cell.check} className="link inline-flex min-h-6 items-center gap-1.5 font-medium">
        {outcome && <OutcomeMark outcome={outcome} size={16} />}
        {verdictWords(cell)}
      </a>
      <p className="text-xs">{verdict ? t("length", { length: lengthMetres / 1000 }) : cell.summary}</p>
      {detourMetres > 0 && <p className="text-xs font-medium">{t("detour", { length: detourMetres / 1000 })}</p>}
      {verdict === "undecided" && unknownMetres > 0 && (
        <p className="text-xs">{t("unknown", { length: unknownMetres / 1000 })}</p>
      )}
      {fails.length > 0 && (
        <p className="text-xs">
          {t(failingMetres > 0 ? "fails" : "failsAtPoint", {
            length: failingMetres / 1000,
            rules: format.list(fails.map(ruleName)),
          })}
        </p>
      )}
    </td>
  );
}

export function MatrixTable({ matrix: { trains, routes } }: { readonly matrix: Matrix }): ReactNode {
  const t = useTranslations("reach.matrix");
  const cells = routes.flatMap((route) => route.cells);
  const count = (verdict: Verdict | null): number => cells.filter((cell) => cell.verdict === verdict).length;
  const counts = { compatible: count("compatible"), conditional: count("conditional"), undecided: count("undecided") };
  return (
    <>
      <p role="status" className="text-base">
        {t("summary", { ...counts, incompatible: count("incompatible"), none: count(null), checks: cells.length })}
      </p>
      <DataTable label={t("title")} rows={cells.length}>
        <thead>
          <tr>
            {[t("column.route"), ...trains.map(({ name }) => name)].map((name, index) => (
              <th key={index} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {routes.map((route, row) => (
            <tr key={row}>
              <th scope="row" className="min-w-32 bg-white md:sticky md:left-0">
                {route.name}
              </th>
              {route.cells.map((cell, column) => (
                <CheckCell key={column} cell={cell} />
              ))}
            </tr>
          ))}
        </tbody>
      </DataTable>
    </>
  );
}
