import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { UNIT_KINDS } from "@/lib/composition/codes";
import type { Unit } from "@/lib/composition/message";
import { isPowered } from "@/lib/composition/vehicles";
import * as edits from "@/lib/operations/composer/vehicle-edits";
import { AddAlike } from "./add-alike";
import { focusSoon } from "./complaints";
import { CountField } from "./count-field";
import { ChoiceField, useCodeOptions } from "./fields";
import { useFormScope } from "./form-scope";
import type { SectionProps } from "./train-fields";
import { BodyFields, NumberField, TractionFields } from "./vehicle-fields";
import { VehicleRows } from "./vehicle-rows";

export function PassengerVehicles({ section, onChange }: SectionProps): ReactNode {
  const t = useTranslations("composer.lists");
  const scope = useFormScope();
  const optionsOf = useCodeOptions();
  const { units } = section;
  const setUnits = (changed: Unit[]): void => onChange(edits.withVehicles(section, { units: changed }));

  function unitFields(unit: Unit, index: number): ReactNode {
    const change = (changed: Unit): void => setUnits(units.with(index, changed));
    const [first = "", ...others] = unit.vehicleNumbers;
    return (
      <>
        {isPowered(unit) && (
          <TractionFields vehicle={unit} onChange={(changed) => change({ ...changed, powered: true })} />
        )}
        <NumberField
          field="vehicleNumbers"
          value={first}
          onChange={(number) => change({ ...unit, vehicleNumbers: [number, ...others] })}
        />
        <BodyFields vehicle={unit} onChange={change} />
      </>
    );
  }

  /** A train with loose coaches is counted in vehicles. */
  function addCoaches(coach: Unit, numbers: readonly string[]): void {
    const coaches = numbers.map((number) => ({ ...coach, powered: false, vehicleNumbers: [number] }));
    const counted = { ...section, unitKind: section.unitKind ?? "1" };
    onChange(edits.withVehicles(counted, { units: edits.appended(units, coaches) }));
  }

  function addPowered(): void {
    const last = units.findLast(isPowered);
    const alike = { ...edits.bodyOf(last), tractionType: last?.tractionType, locoType: last?.locoType };
    const isAtHead = units.every((unit) => edits.roleIn(unit) === "head");
    const tractionMode = isAtHead ? "11" : "51";
    setUnits(edits.appended(units, [{ ...alike, position: 0, vehicleNumbers: [], powered: true, tractionMode }]));
    focusSoon(`${scope.field}.units.${units.length}.tractionType`);
  }

  return (
    <>
      <VehicleRows
        list="units"
        vehicles={units}
        nameOf={(unit) => t(isPowered(unit) ? "powered" : "coach", { number: unit.position })}
        fields={unitFields}
        onMove={(from, to) => setUnits(edits.moved(units, from, to))}
        onRemove={(index) => setUnits(edits.without(units, index))}
      >
        <button type="button" className="button" onClick={addPowered}>
          {t("addPowered")}
        </button>
        <AddAlike<Unit>
          what="coaches"
          model={{ ...edits.bodyOf(units.findLast((unit) => !isPowered(unit))), position: 0, vehicleNumbers: [] }}
          onAdd={addCoaches}
        />
      </VehicleRows>
      <div className="flex flex-wrap gap-3">
        <ChoiceField
          field="unitKind"
          label={t("unitKind")}
          className="w-48"
          options={optionsOf("unitKind", UNIT_KINDS)}
          value={section.unitKind}
          onChange={(unitKind) => onChange({ ...section, unitKind })}
        />
        <CountField
          field="numberOfUnits"
          listed={units.length}
          value={section.numberOfUnits}
          onChange={(numberOfUnits) => onChange({ ...section, numberOfUnits })}
        />
      </div>
    </>
  );
}
