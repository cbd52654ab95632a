/** What a section says of the whole train: first what a check needs, and the rest folded. */
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import * as codes from "@/lib/composition/codes";
import type { JourneySection, TrainData } from "@/lib/composition/message";
import { TENTHS } from "@/lib/operations/composer/figures";
import { ChoiceField, FigureField, FlagField, TextField, useCodeOptions } from "./fields";
import { FIELD_GRID, Fold } from "./fold";
import { Within } from "./form-scope";
import { ProtectionField } from "./protection-field";

export interface SectionProps {
  readonly section: JourneySection;
  readonly onChange: (section: JourneySection) => void;
}

type Props = SectionProps & { readonly kind: codes.MessageKind };
type Plain = Exclude<keyof TrainData, "protectionSystems" | "radioSystems" | "numberOfVehicles">;

interface Bound<Value> {
  readonly field: string;
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

function useTrainField({
  section,
  onChange,
}: SectionProps): <Field extends Plain>(field: Field) => Bound<TrainData[Field]> {
  const t = useTranslations("composer.train");
  const labelOf = (field: Plain): string => t(field);
  return (field) => ({
    field,
    label: labelOf(field),
    value: section.train[field],
    onChange: (value) => onChange({ ...section, train: { ...section.train, [field]: value } }),
  });
}

const FLAGS = { freight: ["exceptionalGauging", "dangerousGoods"], passenger: ["pushPull", "tilting"] } as const;
const TRAIN_BRAKES = codes.BRAKE_TYPES.filter((code) => code !== codes.NO_BRAKE);

export function TrainFields({ kind, section, onChange }: Props): ReactNode {
  const bound = useTrainField({ section, onChange });
  const optionsOf = useCodeOptions();
  return (
    <Within field="train">
      <div className="grid grid-cols-2 gap-3 md:grid-cols-4 lg:grid-cols-7">
        <FigureField {...bound("weightTonnes")} />
        <FigureField {...bound("lengthMetres")} />
        <FigureField {...bound("maxSpeedKmh")} />
        <ChoiceField {...bound("brakeType")} options={optionsOf("brakeType", TRAIN_BRAKES)} />
        <FigureField {...bound("brakingRatio")} />
        {FLAGS[kind].map((field) => (
          <FlagField key={field} {...bound(field)} />
        ))}
        <ProtectionField
          value={section.train.protectionSystems}
          onChange={(protectionSystems) => onChange({ ...section, train: { ...section.train, protectionSystems } })}
        />
      </div>
    </Within>
  );
}

export function FurtherTrainFields({ kind, section, onChange }: Props): ReactNode {
  const t = useTranslations("composer.train");
  const bound = useTrainField({ section, onChange });
  const optionsOf = useCodeOptions();
  const { radioSystems } = section.train;
  return (
    <Fold title={t("more")}>
      <div className={FIELD_GRID}>
        <Within field="train">
          <ChoiceField {...bound("trainType")} options={optionsOf("trainType", codes.TRAIN_TYPES)} />
          <ChoiceField
            field="radioSystems"
            label={t("radioSystems")}
            options={optionsOf("radioSystem", codes.RADIO_SYSTEMS)}
            value={codes.RADIO_SYSTEMS.find((code) => radioSystems.includes(code))}
            onChange={(code) => onChange({ ...section, train: { ...section.train, radioSystems: code ? [code] : [] } })}
          />
          <FigureField {...bound("maxAxleLoadTonnes")} measure={TENTHS} />
          <FigureField {...bound("numberOfAxles")} />
          <FigureField {...bound("brakeWeightTonnes")} />
          {kind === "freight" && <FlagField {...bound("livestockOrPeople")} />}
        </Within>
        {(["responsibleRu", "responsibleIm"] as const).map((field) => (
          <TextField
            key={field}
            field={field}
            label={t(field)}
            hint={t(`${field}Hint`)}
            className="col-span-2"
            value={section[field]}
            onChange={(code) => onChange({ ...section, [field]: code })}
          />
        ))}
      </div>
    </Fold>
  );
}
