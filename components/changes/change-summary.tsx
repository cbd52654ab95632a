import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { lengthWords } from "@/components/elements/place-words";
import { DataTable } from "@/components/ui/data-table";
import { RESTRICTIONS, type Change } from "@/lib/comparison/changes";
import type { Comparison } from "@/lib/comparison/compare";
import { filtered, TABLE_ANCHOR, type ChangeLinks } from "./change-links";

const COUNTS = ["removed", "added", "changed", "redated"] as const;

interface Props {
  readonly comparison: Comparison;
  readonly changes: readonly Change[];
  readonly links: ChangeLinks;
}

export function ChangeSummary({ comparison, changes, links }: Props): ReactNode {
  const t = useTranslations("changes");
  const { metres } = comparison;
  const restrictions = RESTRICTIONS.map((show) => ({
    show,
    count: changes.filter(({ restriction }) => restriction === show).length,
  })).filter(({ count }) => count > 0);
  const kinds = [t("summary.sections"), t("summary.points")];

  return (
    <div className="min-w-0 space-y-4">
      {restrictions.length > 0 && (
        <ul aria-label={t("view.restrictions")} className="border-l-4 border-fail bg-fail-wash px-3 py-2">
          {restrictions.map(({ show, count }) => (
            <li key={show} className="flex justify-between gap-4 py-1">
              <a href={`${filtered(links.page, { show })}#${TABLE_ANCHOR}`} className="link">
                {t(`restriction.${show}`)}
              </a>
              <b className="font-semibold tabular-nums">{t("summary.count", { count })}</b>
            </li>
          ))}
        </ul>
      )}
      <DataTable label={t("summary.name")} columns={[t("summary.elements"), ...kinds]} figures={kinds}>
        <tbody>
          {COUNTS.map((name) => (
            <tr key={name}>
              <th scope="row">{t(`status.${name}`)}</th>
              {(["sections", "points"] as const).map((kind) => (
                <td key={kind} className="text-right tabular-nums">
                  {t("summary.count", { count: comparison[kind][name] })}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </DataTable>
      {metres.added + metres.withdrawn > 0 && (
        <p className="text-muted">
          {t("summary.length", {
            before: lengthWords(metres.before),
            withdrawn: lengthWords(metres.withdrawn),
            added: lengthWords(metres.added),
          })}
        </p>
      )}
    </div>
  );
}
