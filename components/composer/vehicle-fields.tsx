import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useConventions } from "@/components/ui/conventions";
import { LOADING_GAUGES, TRACTION_ROLES, TRACTION_TYPES, tractionMode } from "@/lib/composition/codes";
import type { Locomotive, LocoType, Unit, Wagon } from "@/lib/composition/message";
import { METRES_AS_CM, TONNES_AS_KG, WHOLE } from "@/lib/operations/composer/figures";
import { emptyLocoType, REGISTRATION_STATES, typeCodeOf } from "@/lib/operations/composer/loco-type";
import { roleIn } from "@/lib/operations/composer/vehicle-edits";
import { ChoiceField, FigureField, TextField, useCodeOptions } from "./fields";

interface Props<Vehicle> {
  readonly vehicle: Vehicle;
  readonly onChange: (vehicle: Vehicle) => void;
}

/** Those that trains are worked by come before the rest of the code list. */
const USUAL_TRACTION = ["11", "21", "31", "12", "22", "32"] as const;
const TRACTION_CHOICES = [...new Set([...USUAL_TRACTION, ...TRACTION_TYPES])];

export function TractionFields<Vehicle extends Locomotive | Unit>({ vehicle, onChange }: Props<Vehicle>): ReactNode {
  const t = useTranslations("composer.vehicle");
  const roles = useTranslations("composition.roles");
  const local = useConventions();
  const optionsOf = useCodeOptions();
  const type = vehicle.locoType ?? emptyLocoType(vehicle.tractionType);
  const setType = (part: Partial<LocoType>): void => onChange({ ...vehicle, locoType: { ...type, ...part } });
  const states = Object.entries(REGISTRATION_STATES)
    .map(([state, code]) => [code, local.state(state)] as const)
    .sort(([, a], [, b]) => local.collator.compare(a, b));
  const isListed = !type.countryCode || states.some(([code]) => code === type.countryCode);

  return (
    <>
      <ChoiceField
        field="tractionType"
        label={t("tractionType")}
        className="col-span-2"
        options={optionsOf("tractionType", TRACTION_CHOICES)}
        value={vehicle.tractionType}
        onChange={(tractionType) =>
          onChange({ ...vehicle, tractionType, locoType: { ...type, typeCode2: typeCodeOf(tractionType) } })
        }
      />
      <ChoiceField
        field="tractionMode"
        label={t("role")}
        className="col-span-2"
        options={TRACTION_ROLES.map((role) => [role, roles(role)] as const)}
        value={roleIn(vehicle)}
        onChange={(role) => onChange({ ...vehicle, tractionMode: role && tractionMode(role, 1) })}
      />
      <TextField
        field="locoType"
        label={t("series")}
        inputMode="numeric"
        value={type.series}
        onChange={(series) => setType({ series })}
      />
      <TextField
        field="locoType.serial"
        label={t("serial")}
        inputMode="numeric"
        value={type.serial ?? ""}
        onChange={(serial) => setType({ serial })}
      />
      <ChoiceField
        field="locoType.countryCode"
        label={t("registered")}
        className="col-span-2"
        options={isListed ? states : [...states, [type.countryCode, t("otherState", { code: type.countryCode })]]}
        value={type.countryCode}
        onChange={(countryCode = "") => setType({ countryCode })}
      />
    </>
  );
}

const BODY_FIGURES = [
  ["lengthOverBuffersCm", METRES_AS_CM],
  ["axles", WHOLE],
  ["emptyWeightKg", TONNES_AS_KG],
  ["loadWeightKg", TONNES_AS_KG],
  ["maxSpeedKmh", WHOLE],
] as const;

export function BodyFields<Vehicle extends Wagon | Unit>({ vehicle, onChange }: Props<Vehicle>): ReactNode {
  const t = useTranslations("composer.vehicle");
  return (
    <>
      {BODY_FIGURES.map(([field, measure]) => (
        <FigureField
          key={field}
          field={field}
          label={t(field)}
          measure={measure}
          value={vehicle[field]}
          onChange={(figure) => onChange({ ...vehicle, [field]: figure })}
        />
      ))}
      <ChoiceField
        field="loadingGauge"
        label={t("loadingGauge")}
        className="lg:[&_select]:px-0.5"
        options={LOADING_GAUGES.map((gauge) => [gauge, gauge] as const)}
        value={vehicle.loadingGauge}
        onChange={(loadingGauge) => onChange({ ...vehicle, loadingGauge })}
      />
    </>
  );
}

interface NumberProps {
  readonly field: string;
  readonly value: string;
  readonly onChange: (number: string) => void;
}

export function NumberField(props: NumberProps): ReactNode {
  const t = useTranslations("composer.vehicle");
  return <TextField {...props} label={t("number")} className="col-span-2" inputMode="numeric" />;
}
