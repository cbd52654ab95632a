import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { lengthWords } from "@/components/elements/place-words";
import type { View } from "@/components/elements/view-request";
import { address } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { stateName } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import { describeElement, type Classed, type ElementBehind, type Selection } from "@/lib/retrieval/indicators/behind";
import { ANSWERS, classesOf, type Indicator } from "@/lib/retrieval/indicators/catalogue";
import { amountWords, answerName, className, isLength } from "@/lib/retrieval/indicators/indicator-words";
import type { Scope } from "@/lib/retrieval/indicators/scope";
import { behindAddress, placeAddress } from "./addresses";
import { cursorIn, PAGE_ROWS, Pager } from "./pager";
import { Swatch } from "./shares";

function nameOf({ unit }: Indicator, { place, id, track }: ElementBehind): string {
  if (unit !== "platform" && unit !== "tunnel") return place.name;
  const unnamed = words("elements.withoutId");
  return words(`indicators.behind.${unit}`, { place: place.name, id: id || unnamed, track: track || unnamed });
}

const selectionName = (indicator: Indicator, selection?: Selection): string | undefined =>
  [
    ...classesOf(indicator)
      .filter((id) => id === selection)
      .map(className),
    ...ANSWERS.filter((answer) => answer === selection).map(answerName),
  ][0];

interface Props {
  readonly view: View;
  readonly indicator: Indicator;
  readonly scope: Scope;
  readonly selection?: Selection;
  readonly elements: readonly Classed[];
  readonly cursor?: string;
}

export function BehindList({ view, indicator, scope, selection, elements, cursor: asText }: Props): ReactNode {
  const t = useTranslations("indicators");
  const [{ id, unit, by }, asked] = [indicator, { ...scope, ...view.cited }];
  const [title, chosen] = [t(`behind.title.${unit}`), selectionName(indicator, selection)];
  const cursor = cursorIn(asText, elements.length);
  const rows = elements
    .slice(cursor, cursor + PAGE_ROWS)
    .map((one) => describeElement(view.snapshot, indicator, scope, one));
  const amount = amountWords(
    unit,
    elements.reduce((sum, one) => sum + one.amount, 0),
  );
  const figures = isLength(unit) ? [t("column.length")] : [];
  const stated = "source" in by ? [t("column.stated")] : [];
  return (
    <section id="behind" className="space-y-2">
      <h2>{chosen ? t("behind.chosen", { title, selection: chosen }) : title}</h2>
      <p>
        {t("behind.sum", { unit, count: elements.length, amount })}{" "}
        {chosen && (
          <a href={behindAddress(id, asked)} className="link print:hidden">
            {t("behind.all")}
          </a>
        )}
      </p>
      {rows.length > 0 && (
        <DataTable
          label={title}
          columns={[
            t("column.place"),
            t("column.class"),
            ...stated,
            ...figures,
            t("column.state"),
            t("column.manager"),
          ]}
          figures={figures}
        >
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                <th scope="row" className="min-w-44">
                  <a href={placeAddress(row.place, view.cited)} className="link">
                    {nameOf(indicator, row)}
                  </a>
                </th>
                <td className="whitespace-nowrap">
                  <Swatch indicator={indicator} id={row.class} />
                  {className(row.class)}
                </td>
                {stated.length > 0 && <td className="min-w-40">{row.stated.join("; ")}</td>}
                {figures.length > 0 && (
                  <td className="text-right whitespace-nowrap tabular-nums">{lengthWords(row.amount)}</td>
                )}
                <td>{stateName(row.place.state)}</td>
                <td>{row.manager}</td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
      <Pager
        cursor={cursor}
        total={elements.length}
        addressOf={(next) => `${address(`/indicators/${id}`, { ...asked, class: selection, cursor: next })}#behind`}
      />
    </section>
  );
}
