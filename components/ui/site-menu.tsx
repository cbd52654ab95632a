import { useTranslations } from "next-intl";
import Link from "next/link";
import type { MouseEvent, ReactNode } from "react";
import { address, type Cited } from "./addresses";
import { REFERENCE_PAGES } from "./destinations";
import { LanguageLinks, type LanguageName } from "./language-links";
import { Questions } from "./questions";

/** A link keeps the page's frame, and with it the open menu. */
function closeAfterLink({ target, currentTarget }: MouseEvent<HTMLElement>): void {
  if (target instanceof HTMLAnchorElement) currentTarget.hidePopover();
}

interface Props {
  readonly asOf: Cited;
  readonly languages: readonly LanguageName[];
  readonly className: string;
}

export function SiteMenu({ asOf, languages, className }: Props): ReactNode {
  const t = useTranslations("shell");
  return (
    <>
      <button
        type="button"
        popoverTarget="site-menu"
        className={`${className} flex cursor-pointer items-center gap-1.5`}
      >
        {t("more")}
        <svg aria-hidden viewBox="0 0 10 6" className="w-2.5 fill-none stroke-current stroke-[1.5]">
          <path d="M1 1l4 4 4-4" />
        </svg>
      </button>
      <div
        id="site-menu"
        popover="auto"
        onClick={closeAfterLink}
        className="inset-auto top-22 left-4 max-h-[80dvh] w-96 max-w-[calc(100vw-2rem)] space-y-3 rounded border border-rule p-4 text-ink shadow-lg md:top-12 md:left-64"
      >
        <Questions asOf={asOf} />
        <ul className="flex flex-wrap gap-x-4 border-t border-rule pt-2">
          {REFERENCE_PAGES.map(({ name, path }) => (
            <li key={name}>
              <Link href={address(path, { ...asOf })} prefetch={false} className="link block py-1">
                {t(name)}
              </Link>
            </li>
          ))}
        </ul>
        <LanguageLinks languages={languages} />
      </div>
    </>
  );
}
