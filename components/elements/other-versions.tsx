import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { address, type Cited } from "@/components/ui/addresses";
import { dayWords } from "@/lib/language/local";
import type { OtherVersion } from "@/lib/retrieval/elements/other-dates";
import { memberName, validityWords } from "./place-words";

interface Props {
  readonly versions: readonly OtherVersion[];
  readonly cited: Cited;
}

export function VersionList({ versions, cited, ofLine }: Props & { readonly ofLine?: boolean }): ReactNode {
  const t = useTranslations("elements.validity");
  const inOrder = versions.toSorted((a, b) =>
    (a.element.validity.start ?? "").localeCompare(b.element.validity.start ?? ""),
  );
  const items = inOrder.map(({ dataset, lineage, element, date }) => {
    const name = lineage.slice(1).map(memberName).join(", ") || t(ofLine ? "sections" : "version", { dataset });
    return { text: `${name}: ${validityWords(element.validity)}.`, date };
  });
  return (
    <ul className="space-y-1.5">
      {[...new Map(items.map((item) => [JSON.stringify(item), item]))].map(([key, { text, date }]) => (
        <li key={key}>
          {text}{" "}
          {date ? (
            <a href={address("", { edition: cited.edition, date })} className="link">
              {t("showOn", { date: dayWords(date) })}
            </a>
          ) : (
            <span className="text-muted">{t("noDate")}</span>
          )}
        </li>
      ))}
    </ul>
  );
}

const MOST_UNFOLDED = 6;

export function OtherVersions({ versions, cited }: Props): ReactNode {
  const t = useTranslations("elements.validity");
  if (versions.length === 0) return null;
  return (
    <details open={versions.length <= MOST_UNFOLDED} className="space-y-2">
      <summary className="font-semibold">{t("otherVersions", { count: versions.length })}</summary>
      <VersionList versions={versions} cited={cited} />
    </details>
  );
}
