import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Locomotive, Wagon } from "@/lib/composition/message";
import * as edits from "@/lib/operations/composer/vehicle-edits";
import { AddAlike } from "./add-alike";
import { focusSoon } from "./complaints";
import { CountField } from "./count-field";
import { FigureField } from "./fields";
import { useFormScope } from "./form-scope";
import type { SectionProps } from "./train-fields";
import { BodyFields, NumberField, TractionFields } from "./vehicle-fields";
import { VehicleRows } from "./vehicle-rows";

export function FreightVehicles({ section, onChange }: SectionProps): ReactNode {
  const t = useTranslations("composer.lists");
  const scope = useFormScope();
  const { locomotives, wagons, train } = section;
  const setWagons = (changed: Wagon[]): void => onChange(edits.withVehicles(section, { wagons: changed }));
  const setLocomotives = (changed: Locomotive[]): void =>
    onChange(edits.withVehicles(section, { locomotives: changed }));
  const sum = (figureOf: (wagon: Wagon) => number | undefined): number =>
    wagons.reduce((all, wagon) => all + (figureOf(wagon) || 0), 0);

  function locomotiveFields(locomotive: Locomotive, index: number): ReactNode {
    const isInMiddle = edits.roleIn(locomotive) === "middle";
    const change = (changed: Locomotive): void => {
      const afterWagon = isInMiddle && edits.roleIn(changed) !== "middle" ? undefined : changed.afterWagon;
      setLocomotives(locomotives.with(index, { ...changed, afterWagon }));
    };
    return (
      <>
        <TractionFields vehicle={locomotive} onChange={change} />
        {locomotive.number !== undefined && (
          <NumberField
            field="number"
            value={locomotive.number}
            onChange={(number) => change({ ...locomotive, number })}
          />
        )}
        {isInMiddle && (
          <FigureField
            field="afterWagon"
            label={t("afterWagon")}
            className="col-span-2"
            value={locomotive.afterWagon}
            onChange={(afterWagon) => change({ ...locomotive, afterWagon })}
          />
        )}
      </>
    );
  }

  function addLocomotive(): void {
    setLocomotives([
      ...locomotives,
      { tractionMode: "11", ...locomotives.at(-1), number: undefined, hasDriver: undefined },
    ]);
    focusSoon(`${scope.field}.locomotives.${locomotives.length}.tractionType`);
  }

  return (
    <>
      <VehicleRows
        list="locomotives"
        vehicles={locomotives}
        nameOf={(_, index) => t("locomotive", { number: index + 1 })}
        fields={locomotiveFields}
        onMove={(from, to) => setLocomotives(edits.swapped(locomotives, from, to))}
        onRemove={(index) => setLocomotives(locomotives.toSpliced(index, 1))}
      >
        <button type="button" className="button" onClick={addLocomotive}>
          {t("addLocomotive")}
        </button>
      </VehicleRows>
      <VehicleRows
        list="wagons"
        vehicles={wagons}
        nameOf={({ position }) => t("wagon", { number: position })}
        fields={(wagon, index) => (
          <>
            <NumberField
              field="number"
              value={wagon.number}
              onChange={(number) => setWagons(wagons.with(index, { ...wagon, number }))}
            />
            <BodyFields vehicle={wagon} onChange={(changed) => setWagons(wagons.with(index, changed))} />
          </>
        )}
        onMove={(from, to) => setWagons(edits.moved(wagons, from, to))}
        onRemove={(index) => setWagons(edits.without(wagons, index))}
      >
        <AddAlike<Wagon>
          what="wagons"
          model={{ ...edits.bodyOf(wagons.at(-1)), number: "", position: 0 }}
          onAdd={(wagon, numbers) =>
            setWagons(
              edits.appended(
                wagons,
                numbers.map((number) => ({ ...wagon, number })),
              ),
            )
          }
        />
        <p className="self-center text-muted">
          {t("wagonTotals", {
            count: wagons.length,
            metres: sum((wagon) => wagon.lengthOverBuffersCm) / 100,
            tonnes: (sum((wagon) => wagon.emptyWeightKg) + sum((wagon) => wagon.loadWeightKg)) / 1000,
          })}
        </p>
      </VehicleRows>
      <CountField
        field="train.numberOfVehicles"
        listed={wagons.length > 0 ? edits.listedVehicles(section) : 0}
        value={train.numberOfVehicles}
        onChange={(numberOfVehicles) => onChange({ ...section, train: { ...train, numberOfVehicles } })}
      />
    </>
  );
}
