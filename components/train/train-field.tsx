import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { CheckedField, Train } from "@/lib/compatibility/train";
import { PantographList } from "./pantograph-list";
import { Amount, ManyOf, OneOf } from "./train-controls";
import { TRAIN_FIELDS } from "./train-fields";

interface Props {
  readonly name: CheckedField;
  readonly train: Train;
  readonly onChange: (train: Train) => void;
}

export const fieldId = (name: CheckedField): string => `train-${name}`;

export function TrainField({ name, train, onChange }: Props): ReactNode {
  const t = useTranslations("route");
  const [{ control }, value, id] = [TRAIN_FIELDS[name], train[name], fieldId(name)];
  const label = t(`fields.${name}.label`);
  const common = { id, hint: `${id}-hint`, onChange: (next: unknown) => onChange({ ...train, [name]: next }) };

  function input(): ReactNode {
    switch (control.kind) {
      case "yes-no": {
        const nameOf = (yes: unknown): string => t(yes ? "form.yes" : "form.no");
        return <OneOf<unknown> {...common} value={value} options={[true, false]} nameOf={nameOf} />;
      }
      case "one-of":
        return <OneOf<unknown> {...common} value={value} options={control.options} />;
      case "number":
        return <Amount {...common} value={typeof value === "number" ? value : undefined} unit={control.unit} />;
      case "many-of": {
        const nameOf = (option: unknown): string =>
          name === "etcsLevels" ? t("form.level", { level: String(option) }) : [option, control.unit].join(" ").trim();
        const list = Array.isArray(value) ? value : undefined;
        return <ManyOf<unknown> {...common} label={label} value={list} options={control.options} nameOf={nameOf} />;
      }
      case "pantographs":
        return <PantographList {...common} value={train.pantographs} />;
    }
  }

  return (
    <div className={control.kind === "pantographs" ? "sm:col-span-2" : undefined}>
      {control.kind === "many-of" ? (
        <span aria-hidden className="block font-medium">
          {label}
        </span>
      ) : (
        <label htmlFor={id} className="block font-medium">
          {label}
        </label>
      )}
      <p id={common.hint} className="mb-1 text-xs text-muted">
        {t(`fields.${name}.hint`)}
      </p>
      {input()}
    </div>
  );
}
