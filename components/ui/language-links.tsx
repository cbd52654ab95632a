import { useLocale, useTranslations } from "next-intl";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import type { Translation } from "@/lib/language/language";

export type LanguageName = Pick<Translation, "code" | "locale" | "name">;

/** Plain links, since the whole page is made again. */
export function LanguageLinks({ languages }: { readonly languages: readonly LanguageName[] }): ReactNode {
  const [t, current, query] = [useTranslations("shell"), useLocale(), useSearchParams()];
  return (
    <ul aria-label={t("language")} className="flex flex-wrap gap-x-4 border-t border-rule pt-2">
      {languages.map(({ code, locale, name }) => (
        <li key={code}>
          <a
            href={`?${new URLSearchParams([...query, ["lang", code]]).toString()}`}
            lang={code}
            hrefLang={code}
            aria-current={locale === current ? "true" : undefined}
            className="link block py-1 aria-[current]:font-semibold aria-[current]:text-ink aria-[current]:no-underline"
          >
            {name}
          </a>
        </li>
      ))}
    </ul>
  );
}
