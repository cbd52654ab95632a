"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MOST_COLUMNS } from "@/lib/retrieval/search/terms";
import { ParameterPicker } from "./parameter-picker";
import { useShownSearch } from "./shown-search";

/** `columns` are those that the table has now, whether chosen or by default. */
export function ColumnPicker({ columns }: { readonly columns: readonly string[] }): ReactNode {
  const t = useTranslations("search.table");
  const { search, show } = useShownSearch();
  return (
    columns.length < MOST_COLUMNS && (
      <ParameterPicker
        label={t("addColumn")}
        quiet
        kind={search.element}
        onChoose={({ id, key, element }) =>
          show({ columns: [...new Set([...columns, element === search.element ? key : id])] })
        }
      />
    )
  );
}
