import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { compareAddress, type Cited } from "@/components/ui/addresses";
import { DataTable } from "@/components/ui/data-table";
import { dayWords } from "@/lib/language/local";
import { isoDate } from "@/lib/network/validity";
import { isOfTheWhole, type Moment } from "@/lib/retrieval/history/timeline";
import { CHANGE_TABLE, changeColumns, changeRows } from "./change-cells";

interface Props {
  readonly moment: Moment;
  readonly addressOf: (cited: Cited) => string;
}

const MOST_UNFOLDED = 10;

export function TimelineMoment({ moment, addressOf }: Props): ReactNode {
  const t = useTranslations("changes.history");
  const { effectiveFrom, release, previous, changes, before, after } = moment;
  const { dataset, edition, publishedAt } = release;
  const date = dayWords(effectiveFrom);
  const whole = changes.find(isOfTheWhole);
  const dates = changes.filter(({ type }) => type === "validity");
  const others = changeRows(changes.filter((change) => change !== whole && change.type !== "validity"));
  const links = [
    after && { name: t("after"), href: addressOf(after) },
    before && { name: t("before"), href: addressOf(before) },
    previous && { name: t("release"), href: compareAddress(dataset, { from: previous.edition, to: edition }) },
  ].filter((link) => link !== null);

  const table = (rows: readonly ReactNode[]): ReactNode => (
    <DataTable label={t("table", { date, edition })} columns={changeColumns()} className={CHANGE_TABLE}>
      <tbody>{rows}</tbody>
    </DataTable>
  );
  // oxlint-disable-next-line react/purity -- made on the server, once for each request
  const isPlanned = effectiveFrom > isoDate(new Date());

  return (
    <li className="relative space-y-2 pb-6 pl-5 before:absolute before:top-1.5 before:-left-1.75 before:size-3 before:rounded-full before:border-2 before:border-accent before:bg-white">
      <div className="flex flex-wrap items-baseline gap-x-3">
        <h2>
          <time dateTime={effectiveFrom}>{date}</time>
          {isPlanned && <span className="font-normal"> ({t("planned")})</span>}
        </h2>
        <p className="text-muted">{t("edition", { edition, dataset, date: dayWords(isoDate(publishedAt)) })}</p>
      </div>
      {whole && <p className="font-medium">{t(whole.type === "removed" ? "removed" : previous ? "added" : "first")}</p>}
      {others.length > 0 && table(others.slice(0, MOST_UNFOLDED))}
      {others.length > MOST_UNFOLDED && (
        <details>
          <summary className="py-0.5 text-muted">{t("more", { count: others.length - MOST_UNFOLDED })}</summary>
          {table(others.slice(MOST_UNFOLDED))}
        </details>
      )}
      {dates.length > 0 && (
        <details>
          <summary className="py-0.5 text-muted">{t("dates", { count: dates.length })}</summary>
          {table(changeRows(dates))}
        </details>
      )}
      <p className="flex flex-wrap gap-x-4 text-xs print:hidden">
        {links.map(({ name, href }) => (
          <a key={name} href={href} className="link py-1">
            {name}
          </a>
        ))}
      </p>
    </li>
  );
}
