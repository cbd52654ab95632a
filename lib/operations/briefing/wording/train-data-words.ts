/** The items of rule 6.4.1, in its order. */
import { listOf, term } from "../../../language/local";
import { words } from "../../../language/words";
import type { Sourced, TrainData } from "../train-data";

type Item = keyof TrainData;

export interface TrainDataRow {
  readonly item: Item;
  readonly label: string;
  /** Null where it is still to be stated. */
  readonly value: string | null;
  /** Where the value comes from, or why there is none. */
  readonly source: string;
}

function row<Value>(item: Item, stated: Sourced<Value>, show: (value: Value) => string): TrainDataRow {
  return {
    item,
    label: words(`briefing.data.item.${item}`),
    value: stated && show(stated.value),
    source: words(`briefing.data.source.${stated?.source ?? "none"}`),
  };
}

function categoryRow({ category, brakePosition }: TrainData): TrainDataRow {
  const source =
    category.name === null
      ? words(`briefing.data.noCategory.${category.why}`)
      : words("briefing.data.annexB", { millimetres: category.cantDeficiency, position: brakePosition?.value ?? "" });
  return { item: "category", label: words("briefing.data.item.category"), value: category.name, source };
}

function nationalSystemsRow({ nationalSystems }: TrainData): TrainDataRow {
  const plain = row("nationalSystems", nationalSystems, () => words("briefing.data.noSystems"));
  if (!nationalSystems?.value.length) return plain;
  const systems = listOf(nationalSystems.value.map(term));
  return { ...plain, value: null, source: words("briefing.data.systemsOnBoard", { systems }) };
}

const inUnit =
  (unit: "millimetres" | "metres" | "percent" | "speed") =>
  (figure: number): string =>
    words(`briefing.data.unit.${unit}`, { figure });

export const trainDataRows = (data: TrainData): TrainDataRow[] => [
  categoryRow(data),
  row("cantDeficiencyMillimetres", data.cantDeficiencyMillimetres, inUnit("millimetres")),
  row("lengthMetres", data.lengthMetres, inUnit("metres")),
  row("brakePosition", data.brakePosition, String),
  row("brakePercentage", data.brakePercentage, inUnit("percent")),
  row("maxSpeed", data.maxSpeed, inUnit("speed")),
  row("axleLoadCategory", data.axleLoadCategory, String),
  row("airtight", data.airtight, String),
  nationalSystemsRow(data),
  row("trainNumber", data.trainNumber, String),
];
