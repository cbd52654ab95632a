import { useTranslations } from "next-intl";
import type { MouseEvent, ReactNode } from "react";
import type { Cited } from "./addresses";
import { AREAS, type Whereabouts } from "./destinations";
import { LanguageLinks, type LanguageName } from "./language-links";
import { PageLink } from "./page-link";

/** A link keeps the page's frame, and with it the open menu. */
function closeAfterLink({ target, currentTarget }: MouseEvent<HTMLElement>): void {
  if (target instanceof HTMLAnchorElement) currentTarget.hidePopover();
}

interface Props {
  readonly here: Whereabouts;
  readonly asOf: Cited;
  readonly languages: readonly LanguageName[];
}

/** Every page, and the languages. Where the header has no tabs, it says beside the button where one is. */
export function SiteMenu({ here: { area, page }, asOf, languages }: Props): ReactNode {
  const t = useTranslations("shell");
  const trail = new Set([area && t(`areas.${area.name}`), page && t(`pages.${page}`)].filter(Boolean));
  return (
    <>
      <button
        type="button"
        popoverTarget="site-menu"
        className="flex cursor-pointer items-center gap-1.5 py-2 font-medium text-muted hover:text-ink lg:border-b-2 lg:border-transparent"
      >
        {t("menu")}
        <svg aria-hidden viewBox="0 0 10 6" className="w-2.5 fill-none stroke-current stroke-[1.5]">
          <path d="M1 1l4 4 4-4" />
        </svg>
      </button>
      {area && (
        <p className="min-w-0 self-center border-l border-rule pl-3 font-medium lg:hidden">{[...trail].join(" › ")}</p>
      )}
      <div
        id="site-menu"
        popover="auto"
        onClick={closeAfterLink}
        className="inset-auto top-22 left-4 max-h-[80dvh] w-2xl max-w-[calc(100vw-2rem)] rounded border border-rule p-4 text-ink shadow-lg md:top-12 lg:left-80"
      >
        <div className="columns-2 gap-x-4 md:columns-3">
          {AREAS.map(({ name, pages }) => (
            <div key={name} className="break-inside-avoid pb-3">
              {name !== "map" && <p className="text-xs font-medium text-muted">{t(`areas.${name}`)}</p>}
              <ul className="-mx-1.5">
                {pages.map((one) => (
                  <li key={one}>
                    <PageLink
                      page={one}
                      asOf={asOf}
                      aria-current={one === page ? "page" : undefined}
                      className="block rounded px-1.5 py-1 font-medium wrap-break-word text-accent hover:bg-wash aria-[current]:bg-accent-wash aria-[current]:font-semibold aria-[current]:text-ink"
                    >
                      {t(`pages.${one}`)}
                    </PageLink>
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </div>
        <LanguageLinks languages={languages} />
      </div>
    </>
  );
}
