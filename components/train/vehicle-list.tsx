import type { ReactNode } from "react";
import { isWorking, leadingIndex, type Vehicle } from "@/lib/compatibility/vehicles/vehicle";
import { RemoveButton } from "./train-controls";
import { usePhrases } from "./use-phrases";

interface Props {
  readonly vehicles: readonly Vehicle[];
  /** The vehicle whose values are shown. Null is the whole train. */
  readonly chosen: number | null;
  readonly onChoose: (index: number | null) => void;
  readonly onChange: (vehicles: Vehicle[]) => void;
  readonly onRemove: (index: number) => void;
}

export function VehicleList({ vehicles, chosen, onChoose, onChange, onRemove }: Props): ReactNode {
  const say = usePhrases();
  const { t } = say;
  const rowLook = (index: number | null): string =>
    `relative flex flex-wrap items-center gap-x-2.5 sm:gap-x-4 gap-y-1 border-l-4 px-2 py-1 ${index === chosen ? "border-l-accent bg-accent-wash" : "border-l-transparent"}`;
  const chooser = (index: number | null, name: string, guesses = 0): ReactNode => (
    <button
      type="button"
      aria-pressed={index === chosen}
      className="min-w-0 grow basis-full sm:basis-56 cursor-pointer py-1.5 max-sm:pr-7 text-left font-medium"
      onClick={() => onChoose(index)}
    >
      <span className={index === chosen ? undefined : "link"}>{name}</span>
      {guesses > 0 && (
        <span className="block text-xs text-unknown">{t("composition.toConfirm", { count: guesses })}</span>
      )}
    </button>
  );

  return (
    <ul className="divide-y divide-rule overflow-hidden rounded border border-rule">
      {vehicles.map((vehicle, index) => {
        const name = say.vehicle(vehicle, index);
        const change = (changes: Vehicle): void => onChange(vehicles.with(index, { ...vehicle, ...changes }));
        return (
          <li key={index} className={rowLook(index)}>
            {chooser(index, name, vehicle.suggestions?.length)}
            <label className="flex items-center gap-1.5">
              {t("composition.count")}
              <input
                type="number"
                min={1}
                max={200}
                placeholder="1"
                aria-label={t("composition.countOf", { name })}
                className="field h-8 w-14 px-1.5"
                value={vehicle.count ?? ""}
                onChange={({ target }) => change({ count: target.value === "" ? undefined : target.valueAsNumber })}
              />
            </label>
            <label className="flex cursor-pointer items-center gap-1.5 py-1">
              <input
                type="radio"
                name="leading"
                aria-label={t("composition.leadingOf", { name })}
                className="size-4 accent-accent"
                checked={index === leadingIndex(vehicles)}
                onChange={() => onChange(vehicles.map((one, at) => ({ ...one, leading: at === index || undefined })))}
              />
              {t("composition.leading")}
            </label>
            <label className="flex cursor-pointer items-center gap-1.5 py-1">
              <input
                type="checkbox"
                aria-label={t("composition.hauledOf", { name })}
                className="size-4 accent-accent"
                checked={!isWorking(vehicle)}
                disabled={!isWorking({ ...vehicle, hauled: false })}
                onChange={({ target }) => change({ hauled: target.checked || undefined })}
              />
              {t("composition.hauled")}
            </label>
            <span className="top-2 right-2 flex max-sm:absolute">
              <RemoveButton name={name} onClick={() => onRemove(index)} />
            </span>
          </li>
        );
      })}
      <li className={rowLook(null)}>{chooser(null, t("composition.whole"))}</li>
    </ul>
  );
}
