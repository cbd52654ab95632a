import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import { pointName, type Boundary } from "@/lib/retrieval/interfaces/boundary";
import { installationAddress } from "./addresses";
import { ComparisonTable } from "./comparison-table";
import { NeighbourCard } from "./neighbour-card";

const FOLDS = [
  ["differs", ["differs"]],
  ["open", ["cannot-be-compared"]],
  ["same", ["same", "not-applicable"]],
] as const;

interface Props {
  readonly boundary: Boundary;
  /** The installation is the point itself. */
  readonly atPoint: boolean;
  readonly cited: Cited;
}

export function BoundaryPart({ boundary, atPoint, cited }: Props): ReactNode {
  const t = useTranslations("installations.boundary");
  const { point, here, neighbours, rows } = boundary;
  const href = installationAddress(cited, atPoint ? { section: here.section?.id } : { point: point.id });
  const link = (text: ReactNode): ReactNode => (
    <a href={href} className="link">
      {text}
    </a>
  );
  return (
    <section className="space-y-3">
      <h2 className="break-after-avoid border-b-2 border-ink pb-1 text-lg">
        {atPoint ? t.rich("from", { name: here.name, link }) : t.rich("at", { name: pointName(point), link })}
      </h2>
      {neighbours.length === 0 && <p className="text-muted">{t("deadEnd")}</p>}
      <ul className="space-y-2 empty:hidden">
        {neighbours.map((neighbour) => (
          <NeighbourCard
            key={neighbour.section.id}
            meeting={boundary}
            neighbour={neighbour}
            mayLead={atPoint}
            cited={cited}
          />
        ))}
      </ul>
      {FOLDS.map(([fold, likenesses]) => {
        const own = rows.filter(({ likeness }) => likenesses.some((one) => one === likeness));
        const label = t(`fold.${fold}`, { count: own.length, point: pointName(point) });
        return (
          own.length > 0 && (
            <details key={fold} open={fold === "differs"} className="open:space-y-2">
              <summary className="break-after-avoid py-1 font-semibold">{label}</summary>
              <ComparisonTable label={label} boundary={boundary} rows={own} cited={cited} />
            </details>
          )
        );
      })}
    </section>
  );
}
