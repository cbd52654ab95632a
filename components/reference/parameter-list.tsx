import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { parameterAddress, type Cited } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { term } from "@/lib/language/local";
import { obligationWords, table1FormatWords, xmlFormatWords } from "@/lib/language/parameter-words";
import { optionWords } from "@/lib/language/value-words";
import { words } from "@/lib/language/words";
import { groupBy } from "@/lib/network/group-by";
import { optionsOf, parameterId, type ParameterMatch } from "@/lib/retrieval/parameters";

const MOST_OPTIONS = 8;
const MOST_MATCHES = 4;

const sentences = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(". ");

function parameterRow({ parameter, values }: ParameterMatch, cited: Cited): ReactNode {
  const { key, name, unit, table1, xml, own, crosswalk, tsis } = parameter;
  const format = (table1 ?? own)?.format;
  const options = optionsOf(parameter).map((option) => optionWords(parameter, option));
  const list =
    options.length > MOST_OPTIONS ? words("reference.listLength", { count: options.length }) : options.join(", ");
  const more = Math.max(0, values.length - MOST_MATCHES);
  return (
    <tr key={key}>
      <th scope="row">
        <a href={parameterAddress(parameterId(parameter), cited)} className="link">
          {term(name)}
        </a>
        <small>{` ${[table1?.number, unit && `(${term(unit)})`].filter(Boolean).join(" ")}`}</small>
        {values.length > 0 && (
          <p className="text-xs font-medium">
            {words("reference.search.values", { values: values.slice(0, MOST_MATCHES).join(", "), more })}
          </p>
        )}
      </th>
      <td>
        {format && <p>{list || table1FormatWords(format)}</p>}
        <small>
          {sentences(
            format && list && table1FormatWords(format),
            table1 ? obligationWords(parameter) : words(own ? "reference.vocabulary.own" : "reference.notInTable1"),
          )}
        </small>
      </td>
      <td>
        {xml && <p>{xml.id}</p>}
        <small>
          {sentences(
            xml && words("elements.sheet.laterNumber", { number: xml.number }),
            xml && xmlFormatWords(xml),
            table1 && words(`reference.fit.${crosswalk?.fit ?? "none"}`),
            !xml && crosswalk && words("reference.fromOthers"),
          )}
        </small>
      </td>
      <td>{tsis?.join(", ")}</td>
    </tr>
  );
}

/** A table for each kind of element, under the headings of Table 1. */
export function ParameterList({
  matches,
  cited,
}: {
  readonly matches: readonly ParameterMatch[];
  readonly cited: Cited;
}): ReactNode {
  const [t, elements] = [useTranslations("reference.column"), useTranslations("elements")];
  const columns = [t("parameter"), t("table1"), t("xml"), t("tsi")];
  return Array.from(
    groupBy(matches, ({ parameter }) => parameter.element),
    ([element, ofElement]) => (
      <section key={element} className="space-y-2">
        <h2 className="text-lg">{elements(`kind.${element}`)}</h2>
        <DataTable
          label={elements(`kind.${element}`)}
          columns={columns}
          className="min-w-160 table-fixed [&_thead_th:last-child]:w-28"
        >
          {Array.from(
            groupBy(ofElement, ({ parameter }) => parameter.heading),
            ([heading, rows]) => (
              <tbody key={heading}>
                <tr>
                  <th scope="rowgroup" colSpan={columns.length} className="bg-white pt-4">
                    {elements(`heading.${heading}`)}
                  </th>
                </tr>
                {rows.map((match) => parameterRow(match, cited))}
              </tbody>
            ),
          )}
        </DataTable>
      </section>
    ),
  );
}
