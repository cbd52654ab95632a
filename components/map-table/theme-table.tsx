import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { View } from "@/components/elements/view-request";
import { lookOf } from "@/components/map/looks";
import { useClassNames } from "@/components/map/use-class-names";
import { searchAddress } from "@/components/query/addresses";
import { mapAddress, sectionAddress } from "@/components/ui/addresses";
import { colouringOf } from "@/lib/retrieval/map/colouring";
import { themeNamed } from "@/lib/retrieval/map/theme-classes";
import { MapTable } from "./map-table";

interface Props {
  readonly view: View;
  readonly fields: Readonly<Record<string, string | undefined>>;
}

export function ThemeTable({ view, fields }: Props): ReactNode {
  const [t, nameOf, theme] = [useTranslations("map"), useClassNames(), themeNamed(fields.theme)];
  const { legend, readings, sections } = colouringOf(view.snapshot.network, theme);
  const points = searchAddress({ search: { element: "point", where: [] }, cited: view.cited });
  return (
    <MapTable
      {...{ view, fields }}
      title={t("table.titleOf", { subject: t(`themes.${theme}.name`) })}
      note={t(`themes.${theme}.rule`)}
      actions={[
        { name: t("table.toMap"), href: mapAddress(view.cited, { theme, only: fields.only || undefined }) },
        { name: t("table.points"), href: points },
      ]}
      path="/sections"
      asked={{ theme }}
      legend={legend.map((row) => ({ id: row.class, label: nameOf(theme, row), look: lookOf(theme, row) }))}
      readingAt={(index) => readings[sections[index] ?? -1]}
      addressOf={(id) => sectionAddress(id, view.cited)}
    />
  );
}
