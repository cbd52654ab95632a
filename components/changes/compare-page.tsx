import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { crumbsTo } from "@/components/elements/page-frame";
import { elementAddress, mapAddress, type Cited } from "@/components/ui/addresses";
import { Breadcrumbs } from "@/components/ui/breadcrumbs";
import { dayWords } from "@/lib/language/local";
import type { Release } from "@/lib/network/release";
import type { ReleaseChanges } from "@/lib/retrieval/history/release-changes";
import type { ChangeLinks } from "./change-links";
import { Changes } from "./changes";

interface Props {
  readonly found: ReleaseChanges;
  readonly query: Readonly<Record<string, string | undefined>>;
}

const citing = ({ edition, effectiveFrom }: Release): Cited => ({ edition, date: effectiveFrom });

export function ComparePage({ found: { releases, from, to, comparison }, query }: Props): ReactNode {
  const t = useTranslations("changes.compare");
  const pair = { dataset: to.dataset, from: from?.edition ?? 0, to: to.edition };
  const links: ChangeLinks = {
    page: { path: "/compare", query: pair },
    download: { path: "/api/v1/changes", query: { ...pair, format: "csv" } },
    element: ({ kind, id, removed }) => elementAddress(kind, id, citing(removed && from ? from : to)),
  };

  const picker = (name: "from" | "to", chosen: Release | null): ReactNode => (
    <div className="min-w-0 flex-1 basis-72 text-xs">
      <div className="flex justify-between gap-2">
        <label htmlFor={name} className="text-muted">
          {t(name)}
        </label>
        {chosen && (
          <a href={mapAddress(citing(chosen))} className="link print:hidden">
            {t("onMap", { edition: chosen.edition })}
          </a>
        )}
      </div>
      <select id={name} name={name} defaultValue={pair[name]} className="field mt-2 block">
        {releases.toReversed().map(({ edition, effectiveFrom }) => (
          <option key={edition} value={edition}>
            {t("release", { edition, date: dayWords(effectiveFrom) })}
          </option>
        ))}
        {name === "from" && <option value={0}>{t("nothing")}</option>}
      </select>
    </div>
  );

  return (
    <div className="page space-y-6 wrap-break-word">
      <header className="space-y-3">
        <Breadcrumbs crumbs={[...crumbsTo(to, {}), { name: t("title"), href: "/compare" }]} />
        <h1>{t("of", { dataset: to.dataset })}</h1>
        <form action="/compare" className="flex max-w-3xl flex-wrap items-end gap-3">
          <input type="hidden" name="dataset" value={to.dataset} />
          {picker("from", from)}
          {picker("to", to)}
          <button className="button button-primary print:hidden">{t("apply")}</button>
        </form>
        {releases.length === 1 && <p className="text-muted">{t("onlyRelease")}</p>}
      </header>
      <Changes comparison={comparison} state={to.state} query={query} links={links} />
    </div>
  );
}
