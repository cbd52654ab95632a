import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { sectionAddress, type Cited } from "@/components/ui/addresses";
import type { Neighbour } from "@/lib/retrieval/elements/neighbours";
import { lengthWords, lineName } from "./place-words";

interface Props {
  readonly neighbours: readonly Neighbour[];
  readonly cited: Cited;
  readonly className?: string;
}

export function NeighbourList({ neighbours, cited, className }: Props): ReactNode {
  const t = useTranslations("elements.section");
  return (
    <ul className={className}>
      {neighbours.map(({ section, farEnd }) => (
        <li key={section.id} className="break-inside-avoid py-0.5">
          <a href={sectionAddress(section.id, cited)} className="link">
            {t("towards", { name: farEnd.name })}
          </a>{" "}
          <span className="text-xs text-muted">
            {t("via", { line: lineName(section.stated.line), length: lengthWords(section.lengthMetres) })}
          </span>
        </li>
      ))}
    </ul>
  );
}
