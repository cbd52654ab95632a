import type { ReactNode } from "react";
import type { TrainField } from "@/lib/compatibility/train";
import { isSuggested } from "@/lib/compatibility/vehicles/composing";
import type { Subject } from "@/lib/compatibility/vehicles/field-kinds";
import { settle, type VehicleType } from "@/lib/compatibility/vehicles/vehicle";
import { Configurations } from "./configurations";
import { Restrictions } from "./restrictions";
import { Suggestions } from "./suggestions";
import { usePhrases } from "./use-phrases";
import { ValuesForm, type Guidance } from "./values-form";

interface Props<Type> extends Guidance {
  readonly vehicle: Type;
  readonly onChange: (vehicle: Type) => void;
  readonly without?: readonly Subject[];
  /** More folded parts. */
  readonly children?: ReactNode;
}

export function VehicleForm<Type extends VehicleType>({
  vehicle,
  onChange,
  children,
  ...form
}: Props<Type>): ReactNode {
  const say = usePhrases();
  const { t } = say;
  const { configurations = [] } = vehicle;
  const set = (field: TrainField, value: unknown): void => onChange(settle(vehicle, field, value));

  function noteOn(field: TrainField): string | undefined {
    if (isSuggested(vehicle, field)) return t("form.awaitsAnswer");
    const stated = configurations.flatMap(({ values }) =>
      values?.[field] === undefined ? [] : say.value(values, field),
    );
    return stated.length > 0 ? t("form.perConfiguration", { values: [...new Set(stated)].join("; ") }) : undefined;
  }

  return (
    <div className="space-y-4">
      <Suggestions suggestions={vehicle.suggestions ?? []} onAnswer={set} />
      <div>
        <ValuesForm {...form} values={vehicle} onChange={set} noteOn={noteOn} />
        <Configurations
          configurations={configurations}
          onChange={(next) => onChange({ ...vehicle, configurations: next })}
        />
        <Restrictions
          restrictions={vehicle.restrictions ?? []}
          onChange={(restrictions) => onChange({ ...vehicle, restrictions })}
        />
        {children}
      </div>
    </div>
  );
}
