import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import { stateName } from "@/lib/language/local";
import { setbackWords } from "@/lib/language/source-words";
import type { SourceStanding } from "@/lib/linking/sources";
import { SourceActions } from "./source-forms";
import { useSourceWords } from "./use-source-words";

function Standing({ source, now }: { readonly source: SourceStanding; readonly now: Date }): ReactNode {
  const [t, { ago }] = [useTranslations("linking"), useSourceWords(now)];
  const { triedAt, caughtUpAt, setback } = source;
  if (!triedAt) return t("untried");
  if (!setback) return t("caughtUp", { ago: ago(triedAt) });
  return (
    <>
      <strong className="block font-semibold text-fail">{t("failing", { ago: ago(triedAt) })}</strong>
      {setbackWords(setback)} {caughtUpAt ? t("lastCaughtUp", { ago: ago(caughtUpAt) }) : t("neverCaughtUp")}
    </>
  );
}

interface Props {
  readonly sources: readonly SourceStanding[];
  readonly now: Date;
  readonly mayChange: boolean;
}

export function SourceTable({ sources, now, mayChange }: Props): ReactNode {
  const [t, { release }] = [useTranslations("linking"), useSourceWords(now)];
  const columns = (["state", "standing", "release", "actions"] as const).filter(
    (name) => mayChange || name !== "actions",
  );
  return (
    <DataTable label={t("title")} columns={columns.map((name) => t(`column.${name}`))}>
      <tbody>
        {sources.map((source) => (
          <tr key={source.state}>
            <th scope="row" className="min-w-32">
              {stateName(source.state)}
              <span className="block text-xs font-normal wrap-anywhere text-muted">{source.url}</span>
              {!source.scheduled && <span className="block text-xs font-normal text-muted">{t("onRequest")}</span>}
            </th>
            <td className="min-w-48">
              <Standing source={source} now={now} />
            </td>
            <td className="min-w-44">{release(source)}</td>
            {mayChange && (
              <td>
                <SourceActions
                  state={source.state}
                  scheduled={source.scheduled}
                  triedAt={source.triedAt?.getTime() ?? 0}
                />
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
