import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

export interface Crumb {
  readonly name: string;
  readonly href: string;
}

export function Breadcrumbs({ crumbs }: { readonly crumbs: readonly Crumb[] }): ReactNode {
  const t = useTranslations("elements.page");
  return (
    <nav aria-label={t("breadcrumbs")}>
      <ol className="flex flex-wrap gap-x-2 text-muted">
        {crumbs.map(({ name, href }) => (
          <li key={href} className="min-w-0 not-last:after:ml-2 not-last:after:content-['›'/'']">
            <a href={href} className="link">
              {name}
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}
