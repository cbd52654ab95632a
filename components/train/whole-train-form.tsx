import type { ReactNode } from "react";
import type { ComposedTrain } from "@/lib/compatibility/composed-train";
import type { TrainField } from "@/lib/compatibility/train";
import { vehicleToAsk } from "@/lib/compatibility/vehicles/composing";
import { placing } from "@/lib/compatibility/vehicles/unit";
import { inCommon, ofTheTrain } from "@/lib/compatibility/vehicles/whole-train";
import { usePhrases } from "./use-phrases";
import { ValuesForm, type Guidance } from "./values-form";

interface Props extends Guidance {
  readonly train: ComposedTrain;
  readonly onChange: (train: ComposedTrain) => void;
}

/** The train's own values: all that is known of it, or what its vehicles leave open. */
export function WholeTrainForm({ train, onChange, wanted, field }: Props): ReactNode {
  const say = usePhrases();
  const { vehicles = [] } = train;
  const set = (name: TrainField, value: unknown): void => onChange({ ...train, [name]: value });
  if (vehicles.length === 0) return <ValuesForm values={train} onChange={set} {...{ wanted, field }} />;

  const units = vehicles.map((vehicle, index) => placing(vehicle, index)());
  const derived = { ...inCommon({}, units), ...ofTheTrain({}, units) };
  return (
    <div className="space-y-3">
      <p className="text-muted">{say.t("composition.wholeHint")}</p>
      <ValuesForm
        values={train}
        onChange={set}
        field={field}
        mainFirst={false}
        wanted={wanted?.filter((open) => vehicleToAsk(vehicles, open.field) === null)}
        noteOn={(name) =>
          derived[name] === undefined ? undefined : say.t("form.fromVehicles", { value: say.value(derived, name) })
        }
      />
    </div>
  );
}
