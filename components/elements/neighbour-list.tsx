import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { sectionAddress, type Cited } from "@/components/ui/addresses";
import { FoldedList } from "@/components/ui/folded-list";
import type { Neighbour } from "@/lib/retrieval/elements/neighbours";
import { lengthWords, lineName } from "./place-words";

interface Props {
  readonly neighbours: readonly Neighbour[];
  readonly cited: Cited;
  readonly unfolded: number;
}

export function NeighbourList({ neighbours, cited, unfolded }: Props): ReactNode {
  const t = useTranslations("elements.section");
  const items = neighbours.map(({ section, farEnd }) => (
    <li key={section.id}>
      <a href={sectionAddress(section.id, cited)} className="link">
        {t("towards", { name: farEnd.name })}
      </a>{" "}
      <span className="text-xs text-muted">
        {t("via", { line: lineName(section.stated.line), length: lengthWords(section.lengthMetres) })}
      </span>
    </li>
  ));
  return <FoldedList items={items} unfolded={unfolded} />;
}
