import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import type { CheckedSection } from "@/lib/operations/trains/checked-train";
import { loadsOf } from "@/lib/operations/trains/filling/wagon-data";
import { numberText } from "@/lib/operations/trains/lineup";
import { layOut } from "./drawing-layout";

const FIGURES = ["length", "weight", "axleLoad", "metreLoad"] as const;

/** All that the drawing shows, in its order. */
export function VehicleTable({
  section,
  label,
}: {
  readonly section: CheckedSection;
  readonly label: string;
}): ReactNode {
  const t = useTranslations("board");
  const format = useFormatter();
  const parts = layOut(section.composition);
  const hasData = parts.some(({ car }) => car?.lengthMetres ?? car?.tonnes ?? car?.gauge ?? car?.exceptionalGauging);
  const names = [
    "position",
    "vehicle",
    "number",
    "type",
    ...(hasData ? ([...FIGURES, "gauge"] as const) : []),
  ] as const;
  const columns = names.map((name) => t(`vehicles.${name}`));
  return (
    <DataTable
      label={label}
      columns={columns}
      figures={FIGURES.map((name) => t(`vehicles.${name}`))}
      rows={parts.length}
    >
      <tbody>
        {parts.map(({ car, position, count }) => {
          if (!car)
            return (
              <tr key={position}>
                <td />
                <td colSpan={columns.length - 1} className="text-muted">
                  {t("drawing.undescribed", { count })}
                </td>
              </tr>
            );
          const { tonnesPerAxle, tonnesPerMetre } = loadsOf([car]);
          return (
            <tr key={position}>
              <th scope="row">{position}</th>
              <td>
                {t(`vehicles.kind.${car.kind}`)}{" "}
                {car.role && <small className="whitespace-nowrap">{t(`drawing.role.${car.role}`)}</small>}
              </td>
              <td className="whitespace-nowrap tabular-nums">{numberText(car)}</td>
              <td className="min-w-44">
                {section.types[position - 1] ?? <span className="text-muted">{t("vehicles.untyped")}</span>}
              </td>
              {hasData &&
                [car.lengthMetres, car.tonnes, tonnesPerAxle, tonnesPerMetre].map((figure, index) => (
                  <td key={index} className="text-right tabular-nums">
                    {figure ? format.number(figure, { minimumFractionDigits: 1, maximumFractionDigits: 1 }) : null}
                  </td>
                ))}
              {hasData && <td>{car.exceptionalGauging ? t("vehicles.exceptional") : car.gauge}</td>}
            </tr>
          );
        })}
      </tbody>
    </DataTable>
  );
}
