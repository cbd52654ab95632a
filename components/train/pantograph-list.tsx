import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CONTACT_STRIPS, PANTOGRAPH_HEADS, VOLTAGES } from "@/lib/compatibility/choices";
import type { Pantograph } from "@/lib/compatibility/train";
import { ManyOf } from "./many-of";
import { Amount, OneOf, RemoveButton, type ControlProps } from "./train-controls";

interface RowProps {
  readonly id: string;
  readonly pantograph: Pantograph;
  readonly onChange: (changes: Pantograph) => void;
}

function PantographFields({ id, pantograph: { systems, head, strip, metal }, onChange }: RowProps): ReactNode {
  const t = useTranslations("train.form.pantograph");
  return (
    <div className="grid min-w-0 flex-1 items-start gap-2 text-xs sm:grid-cols-[5fr_5fr_5fr_4fr]">
      <div>
        <span aria-hidden>{t("systems")}</span>
        <ManyOf
          id={`${id}-systems`}
          label={t("systems")}
          options={VOLTAGES}
          value={systems}
          onChange={(next) => onChange({ systems: next && [...next] })}
        />
      </div>
      <div>
        <label htmlFor={`${id}-head`}>{t("head")}</label>
        <OneOf
          id={`${id}-head`}
          options={PANTOGRAPH_HEADS}
          value={head}
          onChange={(next) => onChange({ head: next })}
        />
      </div>
      <div>
        <label htmlFor={`${id}-strip`}>{t("strip")}</label>
        <OneOf
          id={`${id}-strip`}
          options={CONTACT_STRIPS}
          value={strip}
          onChange={(next) => onChange({ strip: next })}
        />
      </div>
      <div>
        <label htmlFor={`${id}-metal`}>{t("metal")}</label>
        <Amount
          id={`${id}-metal`}
          unit="%"
          min={0}
          max={100}
          value={metal}
          onChange={(next) => onChange({ metal: next })}
        />
      </div>
    </div>
  );
}

export function PantographList({ id, hint, value, onChange }: ControlProps<readonly Pantograph[]>): ReactNode {
  const t = useTranslations("train");
  const fitted = value ?? [];
  const remove = (index: number): void => onChange(fitted.length > 1 ? fitted.toSpliced(index, 1) : undefined);
  return (
    <div className="space-y-2">
      <OneOf
        {...{ id, hint }}
        options={[false, true]}
        nameOf={(some) => t(some ? "form.pantograph.some" : "value.none")}
        value={value && value.length > 0}
        onChange={(some) => onChange(some === undefined ? undefined : some ? [{}] : [])}
      />
      {fitted.map((pantograph, index) => {
        const name = t("form.pantograph.name", { number: index + 1 });
        return (
          <div key={index} role="group" aria-label={name} className="flex items-start gap-2 rounded bg-wash p-2">
            <PantographFields
              id={`${id}-${index}`}
              pantograph={pantograph}
              onChange={(changes) => onChange(fitted.with(index, { ...pantograph, ...changes }))}
            />
            <RemoveButton name={name} onClick={() => remove(index)} />
          </div>
        );
      })}
      {fitted.length > 0 && (
        <button type="button" className="link cursor-pointer py-1" onClick={() => onChange([...fitted, {}])}>
          {t("form.pantograph.add")}
        </button>
      )}
    </div>
  );
}
