import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Cited } from "./addresses";
import { AUDIENCES } from "./destinations";
import { PageLink } from "./page-link";

/** Takes each kind of user to their job. A phone has room only for the pages' names. */
export function Questions({ asOf }: { readonly asOf: Cited }): ReactNode {
  const t = useTranslations("shell");
  return (
    <nav aria-label={t("questionsTitle")} className="space-y-1.5">
      {AUDIENCES.map(({ name, jobs, ...rest }) => (
        <div key={name}>
          <h2 className="text-xs font-medium text-muted">{t(`audiences.${name}`)}</h2>
          <ul className="-mx-1.5 flex flex-wrap md:block">
            {[...jobs, ...("borrowed" in rest ? rest.borrowed : [])].map((page) => (
              <li key={page}>
                <PageLink
                  page={page}
                  asOf={asOf}
                  className="block rounded px-1.5 py-0.5 font-medium text-accent hover:bg-wash"
                >
                  <span className="max-md:hidden">{t(`questions.${page}`)}</span>
                  <span className="link md:hidden">{t(`pages.${page}`)}</span>
                </PageLink>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
