import { address, type Query } from "@/components/ui/addresses";
import type { MacroElement } from "@/lib/network/elements";
import type { ChangeFilter } from "@/lib/retrieval/history/change-rows";

/** An address to which the filter's fields are added. */
export interface Target {
  readonly path: string;
  readonly query?: Readonly<Record<string, string | number>>;
}

export interface ChangeLinks {
  /** The page that shows the changes. */
  readonly page: Target;
  /** The route that answers with `changesCsv(filteredRows(…))`. */
  readonly download: Target;
  /** The page of a point or a section, if it has one. A removed one is only in the old state. */
  readonly element: (element: { kind: MacroElement["kind"]; id: string; removed: boolean }) => string | null;
}

export function filtered({ path, query }: Target, { show, parameter, q }: Partial<ChangeFilter>, more?: Query): string {
  return address(path, { ...query, show: show === "all" ? undefined : show, parameter, q, ...more });
}

/** The id of the table's section, so that a filter or a page link does not lead back to the top. */
export const TABLE_ANCHOR = "changes";
