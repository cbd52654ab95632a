import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Train } from "@/lib/compatibility/train";
import { Amount, OneOf, type ControlProps } from "./train-controls";

/** "none", or a letter and a number, such as "P 400". */
export function Profile({ letter, ...control }: ControlProps<string> & { readonly letter: string }): ReactNode {
  const t = useTranslations("train");
  const { value, onChange } = control;
  const carried = value === undefined ? undefined : value !== "none";
  return (
    <div className="flex items-center gap-2">
      <OneOf
        {...control}
        options={[false, true]}
        nameOf={(some) => t(some ? "form.carried" : "value.none")}
        value={carried}
        onChange={(some) => onChange(some === undefined ? undefined : some ? `${letter} ` : "none")}
      />
      {carried && (
        <>
          <span className="font-medium">{letter}</span>
          <input
            required
            inputMode="numeric"
            pattern="\d{2,3}"
            aria-label={t("form.profileNumber")}
            className="field max-w-20"
            value={value?.slice(2)}
            onChange={({ target }) => onChange(`${letter} ${target.value}`)}
          />
        </>
      )}
    </div>
  );
}

export function HeightRange({
  id,
  hint,
  value,
  onChange,
}: ControlProps<NonNullable<Train["pantographRange"]>>): ReactNode {
  const t = useTranslations("train.form");
  const change = (next: NonNullable<typeof value>): void =>
    onChange(next.low === undefined && next.high === undefined ? undefined : next);
  return (
    <div className="grid grid-cols-2 gap-3 text-xs">
      {(["low", "high"] as const).map((end) => (
        <div key={end}>
          <Amount
            id={end === "low" ? id : `${id}-high`}
            hint={hint}
            unit="m"
            min={end === "high" ? value?.low : undefined}
            value={value?.[end]}
            onChange={(metres) => change({ ...value, [end]: metres })}
          />
          <label htmlFor={end === "low" ? id : `${id}-high`} className="text-muted">
            {t(end)}
          </label>
        </div>
      ))}
    </div>
  );
}
