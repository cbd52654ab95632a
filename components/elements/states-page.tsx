import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { stateAddress } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { compareNames, stateName } from "@/lib/language/local";
import type { StateSummary } from "@/lib/retrieval/elements/states";
import { PageFrame } from "./page-frame";
import { roundLengthWords, shareWords } from "./place-words";
import type { View } from "./view-request";

export function StatesPage({
  view,
  states,
}: {
  readonly view: View;
  readonly states: readonly StateSummary[];
}): ReactNode {
  const [t, format] = [useTranslations("elements"), useFormatter()];
  const length = roundLengthWords(states.reduce((sum, { lineMetres }) => sum + lineMetres, 0));
  const figures = [
    t("page.length"),
    t("page.completeness"),
    t("page.sections"),
    t("page.points"),
    t("states.datasets"),
  ];
  const summary = states.length > 0 ? t("states.summary", { length, count: states.length }) : t("states.empty");
  return (
    <PageFrame view={view} title={t("states.title")} summary={summary}>
      {states.length > 0 && (
        <div className="space-y-3">
          <DataTable label={t("states.title")} columns={[t("states.state"), ...figures]} figures={figures}>
            <tbody className="tabular-nums [&_td]:text-right [&_td]:whitespace-nowrap">
              {states
                .toSorted((a, b) => compareNames(stateName(a.state), stateName(b.state)))
                .map(({ state, datasets, lineMetres, sections, points, completeness }) => (
                  <tr key={state}>
                    <th scope="row">
                      <a href={stateAddress(state, view.cited)} className="link font-medium">
                        {stateName(state)}
                      </a>{" "}
                      <small>{state}</small>{" "}
                      {datasets.some(({ dataset }) => dataset.lapsedAfter) && (
                        <span className="text-xs font-semibold text-condition">
                          ⚠&nbsp;
                          {t(
                            datasets.every(({ dataset }) => dataset.lapsedAfter)
                              ? "states.lapsed"
                              : "states.partlyLapsed",
                          )}
                        </span>
                      )}
                    </th>
                    <td>{roundLengthWords(lineMetres)}</td>
                    <td>
                      {shareWords(completeness)}
                      <span className="ml-2 hidden h-2 w-24 bg-rule sm:inline-block">
                        <span
                          className="block h-2 bg-accent"
                          style={{ width: `${(100 * completeness.met) / (completeness.required || 1)}%` }}
                        />
                      </span>
                    </td>
                    <td>{format.number(sections)}</td>
                    <td>{format.number(points)}</td>
                    <td>{datasets.length}</td>
                  </tr>
                ))}
            </tbody>
          </DataTable>
          <p className="text-xs text-muted">{t("states.notes")}</p>
        </div>
      )}
    </PageFrame>
  );
}
