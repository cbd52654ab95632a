import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { boardAddress } from "@/components/board/addresses";
import { MESSAGE_PAGES } from "./addresses";

export type MessagePageName = keyof typeof MESSAGE_PAGES;

interface Props {
  readonly page: MessagePageName;
  readonly title: string;
  readonly text: string;
  /** The pages that the reader may use. */
  readonly pages?: readonly MessagePageName[];
  readonly children: ReactNode;
}

export function MessagePage({
  page,
  title,
  text,
  pages = ["editor", "upload", "settings"],
  children,
}: Props): ReactNode {
  const t = useTranslations("composer.pages");
  return (
    <div className={`page space-y-5 ${page === "editor" ? "has-[.sticky]:pb-0" : ""}`}>
      <nav aria-label={t("label")} className="flex flex-wrap gap-x-5 border-b border-rule print:hidden">
        {[...pages, "board" as const].map((name) => (
          <a
            key={name}
            href={name === "board" ? boardAddress() : MESSAGE_PAGES[name]}
            aria-current={name === page ? "page" : undefined}
            className="-mb-px border-b-2 border-transparent py-2 text-muted hover:text-ink aria-[current]:border-accent aria-[current]:font-medium aria-[current]:text-ink"
          >
            {t(name)}
          </a>
        ))}
      </nav>
      <div className="max-w-3xl space-y-1">
        <h1 className="wrap-anywhere">{title}</h1>
        <p className="text-muted">{text}</p>
      </div>
      {children}
    </div>
  );
}
