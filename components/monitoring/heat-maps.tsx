import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import type { View } from "@/components/elements/view-request";
import { narrowedTo } from "@/components/indicators/addresses";
import { bodyName } from "@/components/indicators/scope-words";
import { DataTable } from "@/components/ui/data-table";
import { compareNames, term } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import { groupBy } from "@/lib/network/group-by";
import type { Body } from "@/lib/retrieval/indicators/bodies";
import type { Counts } from "@/lib/retrieval/monitoring/census";
import {
  completenessOf,
  SUBJECTS,
  type CompletenessScope,
  type CompletenessTable,
} from "@/lib/retrieval/monitoring/completeness";
import { completenessAddress, gapsAddress, monitoringAddress, type Asked } from "./addresses";
import { APART, CountCells, HEAT_TABLE, HeatCell, HeatLegend } from "./heat-cell";

const MOST_MANAGER_COLUMNS = 8;

interface Props {
  readonly view: View;
  readonly scope: CompletenessScope;
}

const nameOf = (body: Body): string =>
  body.manager === "" ? words("monitoring.completeness.noManager") : bodyName(body);

function SubjectCells({
  counts,
  asked,
}: {
  readonly counts: CompletenessTable["total"];
  readonly asked: Asked;
}): ReactNode {
  return (
    <>
      <HeatCell counts={counts} href={completenessAddress(asked)} />
      {SUBJECTS.map((subject) => (
        <HeatCell key={subject} counts={counts.subjects[subject]} href={completenessAddress({ ...asked, subject })} />
      ))}
      <CountCells counts={counts} />
    </>
  );
}

/** States, or one state's managers, against the subjects of Table 1. */
export async function SubjectHeatMap({ view, scope }: Props): Promise<ReactNode> {
  const [t, { total, bodies }] = [await getTranslations("monitoring"), await completenessOf(view.snapshot, scope)];
  const [asked, ofManagers] = [{ ...scope, ...view.cited }, bodies[0]?.manager !== undefined];
  const figures = [
    t("completeness.all"),
    ...SUBJECTS.map((one) => t(`subject.${one}`)),
    ...APART.map((one) => t(`column.${one}`)),
  ];
  return (
    <>
      <HeatLegend />
      <DataTable
        label={t(ofManagers ? "completeness.byManager" : "completeness.byState")}
        columns={[t(ofManagers ? "column.manager" : "column.state"), ...figures]}
        figures={figures}
        rows={bodies.length}
        className={`${HEAT_TABLE} [&_thead]:text-xs`}
      >
        <tbody>
          <tr className="font-semibold **:font-semibold">
            <th scope="row">{t("completeness.all")}</th>
            <SubjectCells counts={total} asked={asked} />
          </tr>
          {(ofManagers ? bodies : bodies.toSorted((a, b) => compareNames(nameOf(a), nameOf(b)))).map((body) => (
            <tr key={body.manager ?? body.state}>
              <th scope="row" className="min-w-28">
                <a
                  href={(ofManagers ? completenessAddress : monitoringAddress)(narrowedTo(asked, body))}
                  className="link"
                >
                  {nameOf(body)}
                </a>
              </th>
              <SubjectCells counts={body} asked={narrowedTo(asked, body)} />
            </tr>
          ))}
        </tbody>
      </DataTable>
    </>
  );
}

function GapCell({ counts, href }: { readonly counts?: Counts; readonly href: string }): ReactNode {
  return <HeatCell counts={counts} href={counts && counts.met < counts.required ? href : undefined} />;
}

/** The parameters against the states, or against one state's largest managers. */
export async function ParameterHeatMap({ view, scope }: Props): Promise<ReactNode> {
  const [t, { parameters, bodies }] = [await getTranslations(), await completenessOf(view.snapshot, scope)];
  if (parameters.length === 0) return null;
  const asked = { ...scope, ...view.cited };
  const named = bodies.filter(({ manager }) => manager !== "");
  const shown = named.length < 2 ? [] : named[0]?.manager === undefined ? named : named.slice(0, MOST_MANAGER_COLUMNS);
  const figures = [
    t("monitoring.completeness.all"),
    ...shown.map(({ state, manager }) => manager ?? state),
    ...APART.map((one) => t(`monitoring.column.${one}`)),
  ];
  return (
    <>
      <HeatLegend />
      <DataTable
        label={t("monitoring.pages.completeness")}
        columns={[t("monitoring.column.parameter"), ...figures]}
        figures={figures}
        rows={parameters.length}
        className={`${HEAT_TABLE} text-xs [&_td]:px-1! [&_thead_th]:px-1!`}
      >
        {Array.from(
          groupBy(parameters, ({ element }) => element),
          ([element, own]) => (
            <tbody key={element}>
              <tr>
                <th scope="rowgroup" colSpan={figures.length + 1}>
                  {t(`elements.kind.${element}`)}
                </th>
              </tr>
              {own.map((row) => (
                <tr key={row.number}>
                  <th scope="row" className="min-w-44 wrap-anywhere print:min-w-0">
                    {term(row.name)} <small>{row.number}</small>
                  </th>
                  <GapCell counts={row} href={gapsAddress(row.number, asked)} />
                  {shown.map((body) => (
                    <GapCell
                      key={body.manager ?? body.state}
                      counts={body.parameters[row.number]}
                      href={gapsAddress(row.number, narrowedTo(asked, body))}
                    />
                  ))}
                  <CountCells counts={row} />
                </tr>
              ))}
            </tbody>
          ),
        )}
      </DataTable>
      {shown.length > 0 && named.length > shown.length && (
        <p className="text-xs text-muted">
          {t("monitoring.completeness.restManagers", { count: named.length - shown.length })}
        </p>
      )}
    </>
  );
}
