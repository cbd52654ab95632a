/** In each of these, "not stated" is a choice of its own, and is undefined. */
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

export interface ControlProps<Value> {
  readonly id: string;
  /** The id of its hint. */
  readonly hint?: string;
  readonly value: Value | undefined;
  readonly onChange: (value: Value | undefined) => void;
}

interface OneOfProps<Value> extends ControlProps<Value> {
  readonly options: readonly Value[];
  readonly nameOf?: (option: Value) => string;
  /** What no choice means, if not "not stated". */
  readonly blank?: string;
}

export function OneOf<Value>({
  id,
  hint,
  value,
  onChange,
  options,
  nameOf = String,
  blank,
}: OneOfProps<Value>): ReactNode {
  const t = useTranslations("train.value");
  return (
    <select
      id={id}
      aria-describedby={hint}
      className={value === undefined ? "field text-muted" : "field"}
      value={value === undefined ? -1 : options.indexOf(value)}
      onChange={({ target }) => onChange(options[Number(target.value)])}
    >
      <option value={-1}>{blank ?? t("notStated")}</option>
      {options.map((option, index) => (
        <option key={index} value={index} className="text-ink">
          {nameOf(option)}
        </option>
      ))}
    </select>
  );
}

interface AmountProps extends ControlProps<number> {
  readonly unit: string;
  readonly min?: number;
  readonly max?: number;
  readonly whole?: boolean;
}

export function Amount({ id, hint = "", value, onChange, unit, min = 0.001, max, whole }: AmountProps): ReactNode {
  const t = useTranslations("train.value");
  return (
    <div className="flex items-center gap-2">
      <input
        {...{ id, min, max }}
        aria-describedby={`${id}-unit ${hint}`}
        type="number"
        step={whole ? 1 : "any"}
        className="field min-w-0"
        placeholder={t("notStated")}
        value={value ?? ""}
        onChange={({ target }) => onChange(target.value === "" ? undefined : target.valueAsNumber)}
      />
      <span id={`${id}-unit`} className="whitespace-nowrap text-muted empty:hidden">
        {unit}
      </span>
    </div>
  );
}

export function RemoveButton({ name, onClick }: { readonly name: string; readonly onClick: () => void }): ReactNode {
  const t = useTranslations("train.form");
  return (
    <button
      type="button"
      aria-label={t("remove", { name })}
      onClick={onClick}
      className="size-7 shrink-0 cursor-pointer rounded text-base leading-none text-muted hover:bg-rule hover:text-ink"
    >
      ×
    </button>
  );
}
