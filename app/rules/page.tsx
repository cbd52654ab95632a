import type { Metadata } from "next";
import { getMessages, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import { propertyRows, ruleRows } from "@/lib/compatibility/manual";
import { RuleLine } from "./rule-line";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("rules"))("title") };
}

export default async function Page(): Promise<ReactNode> {
  const [t, messages] = [await getTranslations("rules"), await getMessages()];
  const names: Readonly<Record<string, string>> = messages.check.rule;
  const [rules, properties] = [ruleRows(), propertyRows()];
  return (
    <div className="page space-y-6 wrap-break-word">
      <header className="max-w-3xl space-y-2">
        <h1>{t("title")}</h1>
        <p className="text-base">{t("summary", { count: rules.length })}</p>
        <p>{t("caution")}</p>
        <p className="text-muted">{t("gaps")}</p>
        <p className="text-muted">{t("table1")}</p>
      </header>
      <DataTable
        label={t("title")}
        columns={(["rule", "comparison", "train", "register", "source"] as const).map((name) => t(`column.${name}`))}
        className="min-w-4xl print:min-w-0"
      >
        <tbody>
          {rules.map((rule) => (
            <RuleLine key={rule.id} rule={rule} />
          ))}
        </tbody>
      </DataTable>
      <section className="space-y-2">
        <h2>{t("ontology.title")}</h2>
        <p>{t("ontology.summary", { count: properties.length })}</p>
        <DataTable
          label={t("ontology.title")}
          columns={[t("column.property"), t("column.xml"), t("column.readBy")]}
          className="min-w-2xl print:min-w-0"
        >
          <tbody>
            {properties.map(({ property, xmlId, rules: readers, unread }) => (
              <tr key={property}>
                <th scope="row">{property}</th>
                <td>{xmlId}</td>
                <td>
                  {unread && t(`unread.${unread}`)}
                  <ul className="flex flex-wrap gap-x-4 gap-y-1">
                    {readers.map((id) => (
                      <li key={id}>
                        <a href={`#${id}`} className="link">
                          {names[id]}
                        </a>
                      </li>
                    ))}
                  </ul>
                </td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      </section>
    </div>
  );
}
