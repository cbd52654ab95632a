import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PageFrame } from "@/components/elements/page-frame";
import type { View } from "@/components/elements/view-request";
import { indicatorsAddress } from "@/components/indicators/addresses";
import { LapsedReleases } from "@/components/indicators/cautions";
import { ChoiceForm, StateChoice } from "@/components/indicators/choice";
import { titleIn } from "@/components/indicators/scope-words";
import { DataTable } from "@/components/ui/data-table";
import { TakeAway } from "@/components/ui/take-away";
import { groupBy } from "@/lib/network/group-by";
import { CROSSING_STATUSES, type Borders, type Crossing } from "@/lib/retrieval/borders/crossings";
import { subjectName } from "@/lib/retrieval/interfaces/transition-words";
import { SUBJECTS } from "@/lib/retrieval/interfaces/transitions";
import { CrossingMap, StatusMark } from "./crossing-map";
import { ComparedTable, OneSidedTable, OutsideTable } from "./crossing-tables";

const TABLES = { joined: ComparedTable, "other-id": ComparedTable, "one-sided": OneSidedTable, outside: OutsideTable };

function SubjectCounts({ joined }: { readonly joined: readonly Crossing[] }): ReactNode {
  const t = useTranslations("borders");
  const figures = [t("subjects.changes"), t("subjects.same"), t("subjects.unknown")];
  return (
    <>
      <h2>{t("subjects.title")}</h2>
      <DataTable
        label={t("subjects.title")}
        columns={[t("column.subject"), ...figures]}
        figures={figures}
        className="[&_thead]:text-xs"
      >
        <tbody className="tabular-nums [&_td]:text-right">
          {SUBJECTS.map((subject) => {
            const changes = joined.filter(({ transitions }) =>
              transitions.some((one) => one.subject === subject),
            ).length;
            const unknown = joined.filter(({ uncompared }) => uncompared.includes(subject)).length;
            return (
              <tr key={subject}>
                <th scope="row" className="wrap-anywhere">
                  {subjectName(subject)}
                </th>
                <td className="font-medium">{changes}</td>
                <td>{joined.length - changes - unknown}</td>
                <td className="text-unknown">{unknown}</td>
              </tr>
            );
          })}
        </tbody>
      </DataTable>
    </>
  );
}

export function BordersPage({ view, borders }: { readonly view: View; readonly borders: Borders }): ReactNode {
  const [t, indicators] = [useTranslations("borders"), useTranslations("indicators")];
  const { state, edition, date, releases, crossings } = borders;
  const byStatus = groupBy(crossings, ({ status }) => status);
  const groups = CROSSING_STATUSES.flatMap((status) => {
    const own = byStatus.get(status);
    return own ? { status, own, heading: t("heading", { name: t(`status.${status}.name`), count: own.length }) } : [];
  });
  const joined = byStatus.get("joined") ?? [];
  const summary = t(crossings.length > 0 ? "summary" : "empty", {
    joined: joined.length,
    changing: joined.filter(({ transitions }) => transitions.length > 0).length,
    apart: crossings.filter(({ status }) => status === "other-id" || status === "one-sided").length,
  });
  return (
    <PageFrame
      view={view}
      title={titleIn(t("title"), { state })}
      summary={summary}
      actions={[{ name: indicators("title"), href: indicatorsAddress({ state, ...view.cited }) }]}
    >
      <div className="space-y-3">
        <ChoiceForm cited={view.cited}>
          <StateChoice states={view.snapshot.history.map((release) => release.state)} state={state} />
        </ChoiceForm>
        <LapsedReleases releases={releases} />
        <TakeAway page="/borders" route="/api/v1/borders" query={{ state }} citation={{ edition, date }} />
      </div>
      {crossings.length > 0 && (
        <div className="grid items-start gap-6 md:grid-cols-[3fr_2fr]">
          <CrossingMap snapshot={view.snapshot} crossings={crossings} />
          <div className="min-w-0 space-y-3 print:[zoom:0.75]">
            <ul className="space-y-1.5">
              {groups.map(({ status, heading }) => (
                <li key={status}>
                  <StatusMark status={status} />
                  <a href={`#${status}`} className="link">
                    {heading}
                  </a>
                </li>
              ))}
            </ul>
            {joined.length > 0 && <SubjectCounts joined={joined} />}
          </div>
        </div>
      )}
      {groups.map(({ status, own, heading }) => {
        const Table = TABLES[status];
        return (
          <section key={status} id={status} className="space-y-2 print:[zoom:0.75]">
            <h2>
              <StatusMark status={status} />
              {heading}
            </h2>
            <p className="text-muted">{t(`status.${status}.text`)}</p>
            <Table label={t(`status.${status}.name`)} crossings={own} cited={view.cited} />
          </section>
        );
      })}
    </PageFrame>
  );
}
