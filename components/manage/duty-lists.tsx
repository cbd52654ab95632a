import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { elementAddress, stateAddress } from "@/components/ui/addresses";
import { dayWords, term } from "@/lib/language/local";
import type { Duties } from "@/lib/management/standing";

const EXPIRIES_NAMED = 5;

export function Expiries({ ending, ended }: Duties): ReactNode {
  const t = useTranslations("manage.expiry");
  const all = [...ending, ...ended];
  return (
    <div>
      <h3 className="font-semibold">{t("title")}</h3>
      <p>
        {ending.length > 0 ? t("ending", { count: ending.length }) : t("none")}{" "}
        {ended.length > 0 && <strong className="font-medium text-fail">{t("ended", { count: ended.length })}</strong>}
      </p>
      <ul className="mt-1 space-y-0.5">
        {all.slice(0, EXPIRIES_NAMED).map(({ id, element, names: [start = "", end = ""], lastDay }) => (
          <li key={`${element.kind} ${id}`} className="flex justify-between gap-4">
            <a className="link min-w-0" href={elementAddress(element.kind, id, { date: lastDay })}>
              {element.kind === "point" ? start : t("section", { line: element.line, start, end })}
            </a>
            <span className="whitespace-nowrap text-muted">{t("until", { date: dayWords(lastDay) })}</span>
          </li>
        ))}
        {all.length > EXPIRIES_NAMED && (
          <li className="text-muted">{t("more", { count: all.length - EXPIRIES_NAMED })}</li>
        )}
      </ul>
    </div>
  );
}

export function LargestGaps({
  state,
  duties: { largestGaps },
}: {
  readonly state: string;
  readonly duties: Duties;
}): ReactNode {
  const [t, format] = [useTranslations("manage.gaps"), useFormatter()];
  return (
    <div>
      <h3 className="font-semibold">{t("title")}</h3>
      {largestGaps.length === 0 && <p>{t("none")}</p>}
      <ul className="space-y-0.5">
        {largestGaps.map(({ parameter: { element, key, name, table1 }, count }) => (
          <li key={`${element} ${key}`} className="flex justify-between gap-4">
            <span className="min-w-0">
              {term(name)} <span className="text-xs text-muted">{table1?.number}</span>
            </span>
            <span className="whitespace-nowrap text-muted tabular-nums">
              {format.number(count)} {t("on", { kind: element.replace("-", "") })}
            </span>
          </li>
        ))}
      </ul>
      <a className="link mt-1 inline-block" href={stateAddress(state, {})}>
        {t("all")}
      </a>
    </div>
  );
}
