import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { lineAddress, stateAddress, statesAddress, type Cited } from "@/components/ui/addresses";
import { AsOfForm } from "@/components/ui/as-of-form";
import { Breadcrumbs, type Crumb } from "@/components/ui/breadcrumbs";
import { TakeAway } from "@/components/ui/take-away";
import { dayWords, stateName } from "@/lib/language/local";
import { words } from "@/lib/language/words";
import type { DatasetInForce } from "@/lib/network/in-force";
import type { Release } from "@/lib/network/release";
import { citationOf } from "@/lib/retrieval/citation";
import { lineTitle } from "./place-words";
import type { View } from "./view-request";

export const statesCrumb = (cited: Cited): Crumb => ({
  name: words("elements.states.title"),
  href: statesAddress(cited),
});

/** From the list of states down to a dataset's state, or to one of its lines. */
export function crumbsTo({ dataset, state }: Release, cited: Cited, line?: string): Crumb[] {
  return [
    statesCrumb(cited),
    { name: stateName(state), href: stateAddress(state, cited) },
    ...(line === undefined ? [] : [{ name: lineTitle(line), href: lineAddress(dataset, line, cited) }]),
  ];
}

interface Props {
  readonly view: View;
  readonly crumbs?: readonly Crumb[];
  readonly title: string;
  /** The answer, in a sentence or two. */
  readonly summary: ReactNode;
  readonly actions?: readonly Crumb[];
  /** The page's own path, where it offers to be cited and printed. */
  readonly path?: string;
  readonly children: ReactNode;
}

export function PageFrame({
  view: { snapshot },
  crumbs = [],
  title,
  summary,
  actions = [],
  path,
  children,
}: Props): ReactNode {
  return (
    <div className="page space-y-8 wrap-break-word">
      <header className="flex flex-wrap items-start justify-between gap-x-8 gap-y-4">
        <div className="min-w-0 flex-1 basis-96 space-y-2">
          {crumbs.length > 0 && <Breadcrumbs crumbs={crumbs} />}
          <h1>{title}</h1>
          <p className="text-base">{summary}</p>
          {actions.length > 0 && (
            <p className="flex flex-wrap gap-2 pt-1 print:hidden">
              {actions.map(({ name, href }) => (
                <a key={href} href={href} className="button">
                  {name}
                </a>
              ))}
            </p>
          )}
        </div>
        <div className="space-y-3">
          <AsOfForm edition={snapshot.edition} date={snapshot.date} />
          {path && (
            <div className="print:hidden">
              <TakeAway page={path} query={{}} citation={citationOf(snapshot)} />
            </div>
          )}
        </div>
      </header>
      {children}
    </div>
  );
}

export function Caution({ children }: { readonly children: ReactNode }): ReactNode {
  return <p className="border-l-4 border-condition bg-condition-wash px-3 py-2">{children}</p>;
}

/** A citation for such a date rests on a file that did not exist yet. */
export function BeforeReleaseNotes({
  view: { snapshot },
  datasets,
}: Pick<Props, "view"> & { readonly datasets: readonly DatasetInForce[] }): ReactNode {
  const t = useTranslations("elements.validity");
  return [...new Set(datasets)].map(
    ({ release: { dataset, effectiveFrom } }) =>
      snapshot.date < effectiveFrom && (
        <p key={dataset} className="text-muted">
          {t("beforeRelease", { dataset, date: dayWords(effectiveFrom) })}
        </p>
      ),
  );
}

export function LapseCautions({ datasets }: { readonly datasets: readonly DatasetInForce[] }): ReactNode {
  const t = useTranslations("elements.validity");
  return [...new Set(datasets)].map(
    ({ release: { dataset }, lapsedAfter }) =>
      lapsedAfter && <Caution key={dataset}>{t("lapsed", { dataset, date: dayWords(lapsedAfter) })}</Caution>,
  );
}
