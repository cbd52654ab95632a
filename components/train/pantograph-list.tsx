import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PANTOGRAPH_HEADS, VOLTAGES } from "@/lib/compatibility/choices";
import type { Pantograph } from "@/lib/compatibility/train";
import { ManyOf, OneOf, RemoveButton, type ControlProps } from "./train-controls";

export function PantographList({ id, hint, value, onChange }: ControlProps<readonly Pantograph[]>): ReactNode {
  const t = useTranslations("route.form");
  const fitted = value ?? [];
  const remove = (index: number): void => onChange(fitted.length > 1 ? fitted.toSpliced(index, 1) : undefined);
  return (
    <div className="space-y-2">
      <OneOf
        id={id}
        hint={hint}
        options={[false, true]}
        nameOf={(some) => t(some ? "pantograph.some" : "none")}
        value={value && value.length > 0}
        onChange={(some) => onChange(some === undefined ? undefined : some ? [{}] : [])}
      />
      {fitted.map((pantograph, index) => {
        const [name, own] = [t("pantograph.name", { number: index + 1 }), `${id}-${index}`];
        return (
          <div key={index} role="group" aria-label={name} className="flex items-start gap-2 rounded bg-wash p-2">
            <div className="grid flex-1 gap-2 text-xs sm:grid-cols-2">
              <div>
                <label htmlFor={`${own}-head`}>{t("pantograph.head")}</label>
                <OneOf
                  id={`${own}-head`}
                  options={PANTOGRAPH_HEADS}
                  value={pantograph.head}
                  onChange={(head) => onChange(fitted.with(index, { ...pantograph, head }))}
                />
              </div>
              <div>
                <span aria-hidden>{t("pantograph.systems")}</span>
                <ManyOf
                  id={`${own}-systems`}
                  label={t("pantograph.systems")}
                  options={VOLTAGES}
                  value={pantograph.systems}
                  onChange={(systems) =>
                    onChange(fitted.with(index, { ...pantograph, systems: systems && [...systems] }))
                  }
                />
              </div>
            </div>
            <RemoveButton name={name} onClick={() => remove(index)} />
          </div>
        );
      })}
      {fitted.length > 0 && (
        <button type="button" className="link cursor-pointer" onClick={() => onChange([...fitted, {}])}>
          {t("pantograph.add")}
        </button>
      )}
    </div>
  );
}
