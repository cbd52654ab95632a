import { useMessages, useTranslations } from "next-intl";
import type { LegendRow } from "@/lib/retrieval/map/payloads";
import type { Theme } from "@/lib/retrieval/map/theme-classes";

/** Names a class, for the legend and the hover alike. */
export function useClassNames(): (theme: Theme, row: LegendRow) => string {
  const [t, { map }] = [useTranslations("map"), useMessages()];
  return (theme, { class: id, manager }) => {
    if (manager) return t("manager", { code: manager.code, state: manager.state });
    const names: Readonly<Record<string, string>> = { ...map.themes[theme].classes, ...map.sharedClasses };
    return names[id] ?? id;
  };
}
