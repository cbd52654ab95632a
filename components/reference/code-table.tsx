import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import type { Parameter } from "@/lib/catalogue/catalogue";
import { term } from "@/lib/language/local";
import { optionWords } from "@/lib/language/value-words";

export function CodeTable({ parameter }: { readonly parameter: Parameter }): ReactNode {
  const t = useTranslations("reference.detail");
  if (parameter.xml?.format.kind !== "list") return null;
  const { name, codes } = parameter.xml.format.list;
  const mapped = codes.some(({ table1 }) => table1 !== null);
  return (
    <section className="space-y-2">
      <h2>{t("codes", { name })}</h2>
      <DataTable label={t("codes", { name })} columns={[t("code"), t("label"), ...(mapped ? [t("equal")] : [])]}>
        <tbody>
          {codes.map(({ code, label, table1, reassignedTo }) => (
            <tr key={code}>
              <th scope="row" className="w-24">
                {code}
              </th>
              <td>
                {label === null ? <small>{t("noLabel")}</small> : optionWords(parameter, label)}
                {reassignedTo && <small className="block">{t("reassigned", { label: term(reassignedTo) })}</small>}
              </td>
              {mapped && <td>{table1 ? term(table1) : <small>{t("noEqual")}</small>}</td>}
            </tr>
          ))}
        </tbody>
      </DataTable>
    </section>
  );
}
