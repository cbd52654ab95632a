"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { address } from "@/components/ui/addresses";
import { useCited } from "@/components/ui/use-cited";
import { THEMES } from "@/lib/retrieval/map/theme-classes";
import { lookOf } from "./looks";
import { goTo, useTheme } from "./map-address";
import { useSharedMap, type ThemeColouring } from "./scene";
import { Swatch } from "./swatch";
import { useClassNames } from "./use-class-names";

function Legend({ theme, legend }: ThemeColouring): ReactNode {
  const [t, nameOf, { only }, asOf] = [useTranslations("map"), useClassNames(), useTheme(), useCited()];
  return (
    <>
      <ul aria-label={t("legend")} className="-mx-1.5 max-h-72 overflow-y-auto print:max-h-none">
        {legend.map((row) => (
          <li key={row.class}>
            <button
              aria-pressed={row.class === only}
              onClick={() => goTo({ only: row.class === only ? null : row.class })}
              className="flex w-full cursor-pointer items-center gap-2.5 rounded px-1.5 py-0.5 text-left -outline-offset-2 hover:bg-wash aria-pressed:bg-accent-wash aria-pressed:font-semibold"
            >
              <Swatch look={lookOf(theme, row)} />
              <span className="flex-1 wrap-anywhere">{nameOf(theme, row)}</span>
              <span className="whitespace-nowrap text-muted tabular-nums">
                {t(row.lengthMetres < 10_000 ? "fewKilometres" : "kilometres", { kilometres: row.lengthMetres / 1000 })}
              </span>
            </button>
          </li>
        ))}
      </ul>
      <p className="text-xs text-muted">
        {t(`themes.${theme}.rule`)} <span className="print:hidden">{t("pickOut")}</span>
      </p>
      <a
        href={address("/sections", { theme, only: only ?? undefined, ...asOf })}
        className="link inline-block py-0.5 print:hidden"
      >
        {t(only ? "table.listChosen" : "table.listAll")}
      </a>
    </>
  );
}

export function ThemeLegend(): ReactNode {
  const [t, { theme }, { colouring }] = [useTranslations("map"), useTheme(), useSharedMap()];
  return (
    <section className="space-y-2">
      <div className="flex items-center gap-3">
        <label htmlFor="theme" className="font-medium whitespace-nowrap">
          {t("theme")}
        </label>
        <select
          id="theme"
          className="field"
          value={theme}
          onChange={({ target }) => goTo({ theme: target.value, only: null })}
        >
          {THEMES.map((name) => (
            <option key={name} value={name}>
              {t(`themes.${name}.name`)}
            </option>
          ))}
        </select>
      </div>
      {colouring.payload?.theme === theme ? (
        <Legend {...colouring.payload} />
      ) : (
        <p className="h-56 text-muted">{t(colouring.status === "failed" ? "failed" : "loadingLegend")}</p>
      )}
    </section>
  );
}
