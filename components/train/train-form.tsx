import { useState, type ReactNode } from "react";
import { MOST_VEHICLES, type ComposedTrain } from "@/lib/compatibility/composed-train";
import { canSettle, lacksTraction, notAsked, vehicleToAsk, withVehicle } from "@/lib/compatibility/vehicles/composing";
import type { Vehicle } from "@/lib/compatibility/vehicles/vehicle";
import type { EratvImport } from "@/lib/formats/eratv/read";
import type { FleetEntry } from "@/lib/undertakings/fleet";
import { ImportButton, Unused } from "./eratv-import";
import { NameField } from "./name-field";
import { TrainDrawing } from "./train-drawing";
import { usePhrases } from "./use-phrases";
import type { Guidance } from "./values-form";
import { VehicleForm } from "./vehicle-form";
import { VehicleList } from "./vehicle-list";
import { WholeTrainForm } from "./whole-train-form";

interface Props extends Guidance {
  readonly train: ComposedTrain;
  readonly fleet: readonly FleetEntry[];
  readonly needsName?: boolean;
  readonly onChange: (train: ComposedTrain) => void;
}

function firstChosen({ vehicles = [] }: ComposedTrain, { field }: Guidance): number | null {
  if (field) return vehicleToAsk(vehicles, field);
  return vehicles.length > 0 ? 0 : null;
}

/** A train, described as one or composed of vehicles. The values of one part are shown at a time. */
export function TrainForm({ train, fleet, needsName, onChange, wanted, field }: Props): ReactNode {
  const say = usePhrases();
  const { vehicles = [] } = train;
  const [chosen, setChosen] = useState(() => firstChosen(train, { field }));
  const [imported, setImported] = useState<EratvImport | null>(null);
  const { t } = say;
  const vehicle = chosen === null ? undefined : vehicles[chosen];
  const types = fleet.filter((entry) => entry.kind === "vehicle");
  const setVehicles = (next: Vehicle[]): void => onChange({ ...train, vehicles: next.length > 0 ? next : undefined });

  function add(added: Vehicle | undefined): void {
    if (!added) return;
    const next = withVehicle(train, added);
    onChange(next);
    setChosen((next.vehicles?.length ?? 1) - 1);
  }

  function addImported(next: EratvImport): void {
    setImported(next);
    add(next.vehicle);
  }

  function remove(index: number): void {
    setVehicles(vehicles.toSpliced(index, 1));
    setChosen(vehicles.length > 1 ? 0 : null);
  }

  return (
    <div className="space-y-4">
      <NameField
        label={t("form.name")}
        name={train.name}
        required={needsName}
        onChange={(name) => onChange({ ...train, name })}
      />
      <div role="group" aria-label={t("composition.title")} className="space-y-2">
        {vehicles.length === 0 ? (
          <p className="text-xs text-muted">{t("composition.flat")}</p>
        ) : (
          <>
            <TrainDrawing {...{ vehicles, chosen }} />
            <VehicleList {...{ vehicles, chosen }} onChoose={setChosen} onChange={setVehicles} onRemove={remove} />
          </>
        )}
        {lacksTraction(vehicles) && <p className="font-medium text-unknown">{t("composition.noTraction")}</p>}
        {vehicles.length < MOST_VEHICLES && (
          <div className="flex flex-wrap gap-2">
            <button type="button" className="button" onClick={() => add({})}>
              {t("composition.add")}
            </button>
            <ImportButton onImport={addImported} />
            {types.length > 0 && (
              <select
                aria-label={t("composition.fromFleet")}
                className="field w-52"
                value=""
                onChange={({ target }) => add(types.find(({ id }) => id === target.value)?.content)}
              >
                <option value="">{t("composition.fromFleet")}</option>
                {types.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name}
                  </option>
                ))}
              </select>
            )}
          </div>
        )}
      </div>
      <div key={`${chosen ?? ""} of ${vehicles.length}`} className="space-y-3 border-t border-rule pt-4">
        {vehicle && chosen !== null ? (
          <>
            <NameField
              label={t("form.vehicleName")}
              name={vehicle.name}
              onChange={(name) => setVehicles(vehicles.with(chosen, { ...vehicle, name }))}
            />
            <VehicleForm
              {...{ vehicle, field }}
              wanted={wanted?.filter((open) => canSettle(vehicles, vehicle, open.field))}
              without={notAsked(vehicles, chosen)}
              onChange={(next) => setVehicles(vehicles.with(chosen, next))}
            >
              {vehicle.typeId && vehicle.typeId === imported?.vehicle.typeId && <Unused unused={imported.unused} />}
            </VehicleForm>
          </>
        ) : (
          <WholeTrainForm {...{ train, onChange, wanted, field }} />
        )}
      </div>
    </div>
  );
}
