import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Comparison } from "@/lib/comparison/compare";
import { elementWords, pathWords } from "@/lib/language/change-words";
import { dayWords } from "@/lib/language/local";
import type { ChangeLinks } from "./change-links";

const MOST_LISTED = 50;

interface Props {
  readonly comparison: Comparison;
  readonly links: ChangeLinks;
}

/** Those that are there but not valid come first: unlike a removal, that is seldom meant. */
export function LeftWithoutVersion({ comparison, links }: Props): ReactNode {
  const t = useTranslations("changes.left");
  const { leftWithoutVersion: all, today, before, after } = comparison;
  if (all.length === 0) return null;
  const byDates = all.filter(({ cause }) => cause !== "removed");
  const listed = [...byDates, ...all.filter(({ cause }) => cause === "removed")].slice(0, MOST_LISTED);
  return (
    <details className="border-l-4 border-condition bg-condition-wash px-3 py-2">
      <summary>
        {t("warning", { count: all.length, date: dayWords(today) })}{" "}
        {byDates.length > 0 && <b className="font-semibold">{t("byDates", { count: byDates.length })}</b>}
      </summary>
      <ul className="mt-2 *:py-0.5">
        {listed.map(({ id, element, path, cause }, index) => {
          const name = [elementWords(element, after, before), pathWords(path)].filter(Boolean).join(", ");
          const href = links.element({ kind: element.kind, id, removed: cause === "removed" && path.length === 0 });
          return (
            <li key={index}>
              {href ? (
                <a href={href} className="link">
                  {name}
                </a>
              ) : (
                name
              )}
              : {t(cause)}
            </li>
          );
        })}
        {all.length > listed.length && <li>{t("more", { count: all.length - listed.length })}</li>}
      </ul>
    </details>
  );
}
