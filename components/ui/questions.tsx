import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { address, type Cited } from "./addresses";
import { DESTINATIONS } from "./destinations";

/** Takes each kind of user to their job. */
export function Questions({ asOf }: { readonly asOf: Cited }): ReactNode {
  const t = useTranslations("shell");
  return DESTINATIONS.map(({ audience, places }) => (
    <div key={audience}>
      <p className="text-xs font-medium text-muted">{t(`audiences.${audience}`)}</p>
      <ul className="-mx-1.5">
        {places.map(({ name, path }) => (
          <li key={name}>
            <Link
              href={address(path, { ...asOf })}
              prefetch={false}
              className="block rounded px-1.5 py-0.5 font-medium text-accent hover:bg-wash"
            >
              {t(`questions.${name}`)}
            </Link>
          </li>
        ))}
      </ul>
    </div>
  ));
}
