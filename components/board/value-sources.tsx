import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import type { TrainField } from "@/lib/compatibility/train";
import { FIELDS_IN_ORDER } from "@/lib/compatibility/vehicles/field-kinds";
import { trainPhrases } from "@/lib/language/train-words";
import { words } from "@/lib/language/words";
import type { CheckedSection } from "@/lib/operations/trains/checked-train";
import { statedBy } from "@/lib/operations/trains/filling/draft";
import { vehicleWords } from "@/lib/operations/trains/filling/fill-train";

/** The train as it was checked: its own values, then each kind of vehicle's. */
export function ValueSources({
  section,
  label,
}: {
  readonly section: CheckedSection;
  readonly label: string;
}): ReactNode {
  const say = trainPhrases();
  const { vehicles = [], ...whole } = section.train;
  const parts = [
    { title: say.t("composition.whole"), values: whole, sources: section.sources },
    ...vehicles.map((values, index) => ({
      title: say.t("composition.counted", { count: values.count ?? 1, name: vehicleWords(values.name ?? "") }),
      values,
      sources: section.vehicleSources[index] ?? {},
    })),
  ];
  const columns = (["field", "value", "source"] as const).map((name) => words(`board.values.${name}`));
  return (
    <DataTable label={label} columns={columns}>
      {parts.map(({ title, values, sources }, index) => {
        // The stand-in for the loads repeats another vehicle's values.
        const shown: readonly TrainField[] = sources.lineCategory === "loads" ? ["lineCategory"] : FIELDS_IN_ORDER;
        const fields = shown.filter((field) => statedBy(values, field).length > 0);
        return (
          <tbody key={index}>
            <tr>
              <th scope="rowgroup" colSpan={columns.length}>
                {title} {fields.length === 0 && <small>{words("board.values.nothing")}</small>}
              </th>
            </tr>
            {fields.map((field) => (
              <tr key={field}>
                <th scope="row">{say.t(`field.${field}`)}</th>
                <td>
                  {[...new Set(statedBy(values, field).map((value) => say.value({ [field]: value }, field)))].join(
                    " / ",
                  )}
                </td>
                <td className="text-muted">{words(`board.values.${sources[field] ?? "type"}`)}</td>
              </tr>
            ))}
          </tbody>
        );
      })}
    </DataTable>
  );
}
