import type { ReactNode } from "react";
import type { TrainField } from "@/lib/compatibility/train";
import { isConfigured, isSuggested } from "@/lib/compatibility/vehicles/composing";
import type { Subject } from "@/lib/compatibility/vehicles/field-kinds";
import { settle, type VehicleType } from "@/lib/compatibility/vehicles/vehicle";
import { configurationRows } from "@/lib/language/train-parts";
import { Part } from "./part";
import { Restrictions } from "./restrictions";
import { Suggestions } from "./suggestions";
import { TrainRows } from "./train-facts";
import { usePhrases } from "./use-phrases";
import { ValuesForm, type Guidance } from "./values-form";

interface Props<Type> extends Guidance {
  readonly vehicle: Type;
  readonly onChange: (vehicle: Type) => void;
  readonly without?: readonly Subject[];
  /** More folded parts. */
  readonly children?: ReactNode;
}

export function VehicleForm<Type extends VehicleType>({ vehicle, onChange, children, ...form }: Props<Type>): ReactNode {
  const say = usePhrases();
  const [{ t }, configurations] = [say, configurationRows(say, vehicle)];
  const set = (field: TrainField, value: unknown): void => onChange(settle(vehicle, field, value));

  function noteOn(field: TrainField): string | undefined {
    if (isSuggested(vehicle, field)) return t("form.awaitsAnswer");
    return isConfigured(vehicle, field) ? t("form.perConfiguration") : undefined;
  }

  return (
    <div className="space-y-4">
      <Suggestions suggestions={vehicle.suggestions ?? []} onAnswer={set} />
      <div>
        <ValuesForm {...form} values={vehicle} onChange={set} noteOn={noteOn} />
        {configurations.length > 0 && (
          <Part title={t("configurations.title")} aside={String(configurations.length)}>
            <p className="text-xs text-muted">{t("configurations.introduction")}</p>
            <TrainRows rows={configurations} />
          </Part>
        )}
        <Restrictions restrictions={vehicle.restrictions ?? []} onChange={(restrictions) => onChange({ ...vehicle, restrictions })} />
        {children}
      </div>
    </div>
  );
}
