import { useId, useState, type ReactNode } from "react";
import type { TrainField } from "@/lib/compatibility/train";
import { FIELDS_IN_ORDER } from "@/lib/compatibility/vehicles/field-kinds";
import { valuesSchema, type Values } from "@/lib/compatibility/vehicles/vehicle";
import { OneOf } from "./train-controls";
import { FieldInput } from "./train-field";
import { usePhrases } from "./use-phrases";

/** One field of the user's choice. It reports undefined until the field has a sound value. */
export function AnyValue({ onChange }: { readonly onChange: (values: Values | undefined) => void }): ReactNode {
  const { t, local } = usePhrases();
  const id = useId();
  const [field, setField] = useState<TrainField>();
  const [values, setValues] = useState<Values>({});
  const nameOf = (option: TrainField): string => t(`field.${option}`);

  function set(name: TrainField | undefined, value?: unknown): void {
    const next = name && value !== undefined ? { [name]: value } : undefined;
    setField(name);
    setValues(next ?? {});
    onChange(next && valuesSchema.safeParse(next).data);
  }

  return (
    <div className="grid items-end gap-2 sm:grid-cols-2">
      <div>
        <label htmlFor={id} className="text-xs">
          {t("form.anyField")}
        </label>
        <OneOf
          {...{ id, nameOf }}
          options={FIELDS_IN_ORDER.toSorted((a, b) => local.collator.compare(nameOf(a), nameOf(b)))}
          blank={t("form.chooseField")}
          value={field}
          onChange={set}
        />
      </div>
      {field && (
        <FieldInput key={field} id={`${id}-value`} {...{ field, values }} onChange={(value) => set(field, value)} />
      )}
    </div>
  );
}
