import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { groupBy } from "@/lib/network/group-by";
import type { Cell } from "@/lib/retrieval/elements/cell";
import type { SheetGroup, SheetRow } from "@/lib/retrieval/elements/sheet";

/** An id for each row that has a gap or a warning. */
export type RowAnchors = ReadonlyMap<SheetRow, string>;

const KINDS = [
  { name: "gapsIn", colour: "text-unknown", isIn: ({ gap }: Cell) => gap },
  { name: "warningsOn", colour: "text-condition", isIn: ({ warnings }: Cell) => warnings.length > 0 },
] as const;

export function anchorsOf(groups: readonly SheetGroup[], prefix: string): RowAnchors {
  const found = groups.flatMap(({ rows }) => rows).filter(({ cells }) => KINDS.some(({ isIn }) => cells.some(isIn)));
  return new Map(found.map((row, index) => [row, `${prefix}-finding-${index + 1}`]));
}

/** A track has some 150 rows, so those with findings are named above them. */
export function FindingIndex({ anchors }: { readonly anchors: RowAnchors }): ReactNode {
  const t = useTranslations("elements.sheet");
  return KINDS.map(({ name, colour, isIn }) => {
    const rows = [...anchors.keys()].filter(({ cells }) => cells.some(isIn));
    if (rows.length === 0) return null;
    return (
      <p key={name} className="flex flex-wrap gap-x-3 text-xs *:py-1 print:hidden">
        <b className={`font-semibold ${colour}`}>{t(name)}</b>
        {Array.from(
          groupBy(rows, (row) => row.name),
          ([title, [first]]) => (
            <a key={title} href={`#${anchors.get(first) ?? ""}`} className="link min-w-0">
              {title}
            </a>
          ),
        )}
      </p>
    );
  });
}
