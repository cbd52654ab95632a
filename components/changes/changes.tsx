import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { z } from "zod";
import type { Comparison } from "@/lib/comparison/compare";
import { changeDrawing } from "@/lib/retrieval/history/change-drawing";
import { changeFilterSchema, filteredRows, rowsOf } from "@/lib/retrieval/history/change-rows";
import { ChangeFilterForm } from "./change-filter-form";
import { filtered, TABLE_ANCHOR, type ChangeLinks } from "./change-links";
import { ChangeMap } from "./change-map";
import { ChangeSummary } from "./change-summary";
import { ChangeTable } from "./change-table";
import { LeftWithoutVersion } from "./left-without-version";

interface Props {
  readonly comparison: Comparison;
  /** The dataset's member state, by which swapped coordinates are known. */
  readonly state: string;
  /** The page's query, as `fieldsOf` gives it. It reads `show`, `parameter`, `q` and `page`. */
  readonly query: Readonly<Record<string, string | undefined>>;
  readonly links: ChangeLinks;
  /** What follows the answer's one sentence. */
  readonly children?: ReactNode;
}

const pageSchema = z.coerce.number().int().min(1).catch(1);

/** A comparison as a summary, a map and a table. It needs no messages in the browser. */
export function Changes({ comparison, state, query, links, children }: Props): ReactNode {
  const t = useTranslations("changes");
  const changes = rowsOf(comparison).map(({ change }) => change);
  if (changes.length === 0)
    return (
      <div className="space-y-6">
        <p className="text-base">{t("answer.none")}</p>
        {children}
      </div>
    );

  const filter = changeFilterSchema.safeParse(query).data ?? changeFilterSchema.parse({ ...query, show: "all" });
  const rows = filteredRows(comparison, filter);
  const found = new Set(rows.map(({ of }) => of));
  const drawn = comparison.elements.filter((element) => found.has(element));
  const dates = changes.filter(({ type }) => type === "validity").length;
  const restrictions = changes.filter(({ restriction }) => restriction).length;
  const count = changes.length - dates;

  return (
    <div className="space-y-6">
      <p className="text-base">{count > 0 ? t("answer.some", { count, restrictions }) : t("answer.onlyDates")}</p>
      {children}
      <LeftWithoutVersion comparison={comparison} links={links} />
      <div className="grid gap-x-8 gap-y-4 lg:grid-cols-[22rem_1fr]">
        <ChangeSummary comparison={comparison} changes={changes} links={links} />
        <ChangeMap drawing={changeDrawing(comparison, drawn, state)} />
      </div>
      <section id={TABLE_ANCHOR} className="scroll-mt-4 space-y-3">
        <h2>{t("table.name")}</h2>
        <ChangeFilterForm changes={changes} filter={filter} links={links} />
        {dates > 0 && filter.show !== "dates" && (
          <p className="text-muted">
            {t("table.folded", { count: dates })}{" "}
            <a href={`${filtered(links.page, { show: "dates", q: filter.q })}#${TABLE_ANCHOR}`} className="link">
              {t("table.unfold")}
            </a>
          </p>
        )}
        <ChangeTable rows={rows} filter={filter} page={pageSchema.parse(query.page)} links={links} />
      </section>
    </div>
  );
}
