import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { memberAddress } from "@/components/elements/addresses";
import { memberName } from "@/components/elements/place-words";
import type { Cited } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { stateName, term } from "@/lib/language/local";
import { groupBy } from "@/lib/network/group-by";
import type { Citing } from "@/lib/retrieval/interfaces/declarations";
import { declarationsAddress, installationAddress } from "./addresses";

interface Props {
  readonly found: readonly Citing[];
  readonly cited: Cited;
}

/** The downloads have them all. */
const MOST_ROWS = 1000;

export function NumberTable({ found, cited }: Props): ReactNode {
  const [t, format] = [useTranslations("installations"), useFormatter()];
  const numbers = [...groupBy(found, ({ number }) => number)];
  const distinct = (texts: readonly string[]): string => format.list(new Set(texts));
  const columns = [t("column.declaration"), t("column.parameter"), t("column.state"), t("declarations.elements")];
  return (
    <>
      <DataTable label={t("declarations.title")} columns={columns} figures={columns.slice(-1)}>
        <tbody>
          {numbers.slice(0, MOST_ROWS).map(([number, citing]) => (
            <tr key={number}>
              <th scope="row">
                <a href={declarationsAddress(cited, { q: number })} className="link whitespace-nowrap">
                  {number}
                </a>
              </th>
              <td className="min-w-56">{distinct(citing.map(({ parameter }) => term(parameter.name)))}</td>
              <td>{distinct(citing.map(({ state }) => stateName(state)))}</td>
              <td className="text-right">{format.number(new Set(citing.map(({ element }) => element)).size)}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
      {numbers.length > MOST_ROWS && <p className="text-muted">{t("declarations.cut", { count: MOST_ROWS })}</p>}
    </>
  );
}

export function CitingTable({ found, cited }: Props): ReactNode {
  const t = useTranslations("installations");
  const columns = (["place", "element", "parameter", "declaration"] as const).map((name) => t(`column.${name}`));
  return (
    <section className="space-y-2">
      <h2>{t("declarations.citing")}</h2>
      <DataTable label={t("declarations.citing")} columns={columns} rows={found.length}>
        <tbody>
          {found.slice(0, MOST_ROWS).map(({ number, parameter, element, place: { kind, id, name } }, index) => (
            <tr key={index}>
              <th scope="row" className="min-w-44">
                <a href={memberAddress(element.kind, id, cited)} className="link">
                  {name}
                </a>{" "}
                <small className="print:hidden">
                  <a href={installationAddress(cited, { [kind]: id })}>{t("declarations.interfaces")}</a>
                </small>
              </th>
              <td>{memberName(element)}</td>
              <td className="min-w-56">{term(parameter.name)}</td>
              <td className="whitespace-nowrap">{number}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
      {found.length > MOST_ROWS && <p className="text-muted">{t("declarations.cut", { count: MOST_ROWS })}</p>}
    </section>
  );
}
