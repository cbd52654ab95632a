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
}

export function OneOf<Value>({ id, hint, value, onChange, options, nameOf = String }: OneOfProps<Value>): ReactNode {
  const t = useTranslations("route.form");
  return (
    <select
      id={id}
      aria-describedby={hint}
      className={value === undefined ? "field text-muted" : "field"}
      value={value === undefined ? -1 : options.indexOf(value)}
      onChange={({ target }) => onChange(options[Number(target.value)])}
    >
      <option value={-1}>{t("notStated")}</option>
      {options.map((option, index) => (
        <option key={index} value={index} className="text-ink">
          {nameOf(option)}
        </option>
      ))}
    </select>
  );
}

export function Amount({
  id,
  hint,
  value,
  onChange,
  unit,
}: ControlProps<number> & { readonly unit: string }): ReactNode {
  const t = useTranslations("route.form");
  return (
    <div className="flex items-center gap-2">
      <input
        id={id}
        aria-describedby={`${id}-unit ${hint ?? ""}`}
        type="number"
        min={0.001}
        step="any"
        className="field"
        placeholder={t("notStated")}
        defaultValue={value}
        onChange={({ target }) => onChange(target.value === "" ? undefined : target.valueAsNumber)}
      />
      <span id={`${id}-unit`} className="text-muted">
        {unit}
      </span>
    </div>
  );
}

export function RemoveButton({ name, onClick }: { readonly name: string; readonly onClick: () => void }): ReactNode {
  const t = useTranslations("route.form");
  return (
    <button
      type="button"
      aria-label={t("remove", { name })}
      onClick={onClick}
      className="size-6 shrink-0 cursor-pointer rounded text-base leading-none text-muted hover:bg-rule"
    >
      ×
    </button>
  );
}

interface ManyOfProps<Option> extends ControlProps<readonly Option[]> {
  readonly label: string;
  readonly options: readonly Option[];
  readonly nameOf?: (option: Option) => string;
}

/** A list to tick, folded behind what is ticked. An empty list means that the train has none. */
export function ManyOf<Option>({
  id,
  hint,
  label,
  value,
  onChange,
  options,
  nameOf = String,
}: ManyOfProps<Option>): ReactNode {
  const t = useTranslations("route.form");
  // An address may hold a value that the list does not offer, such as an unusual gauge.
  const offered = [...new Set([...options, ...(value ?? [])])];
  const toggle = (option: Option): void => {
    const next = offered.filter((other) => (other === option) !== (value?.includes(other) ?? false));
    onChange(next.length > 0 ? next : undefined);
  };
  const row = (name: string, checked: boolean, change: () => void): ReactNode => (
    <label key={name} className="flex cursor-pointer items-center gap-2 px-2.5 py-1 hover:bg-wash">
      <input type="checkbox" className="size-4 shrink-0 accent-accent" checked={checked} onChange={change} />
      {name}
    </label>
  );
  const none = value?.length === 0;
  return (
    <details className="rounded border border-edge bg-white">
      <summary
        id={id}
        aria-describedby={hint}
        className="flex min-h-[34px] items-center justify-between gap-2 py-1 pr-1 pl-3.5"
      >
        <span className="sr-only">{label}: </span>
        <span className={value ? "" : "text-muted"}>
          {!value ? t("notStated") : none ? t("none") : value.map(nameOf).join(", ")}
        </span>
        <svg aria-hidden viewBox="0 0 12 12" className="size-3 shrink-0">
          <path d="M2 4l4 4 4-4" fill="none" stroke="currentColor" strokeWidth={1.8} />
        </svg>
      </summary>
      <div role="group" aria-label={label} className="max-h-48 overflow-y-auto border-t border-rule py-1">
        {row(t("notStated"), !value, () => onChange(undefined))}
        {row(t("none"), none, () => onChange(none ? undefined : []))}
        <hr className="my-1 border-rule" />
        {offered.map((option) => row(nameOf(option), value?.includes(option) ?? false, () => toggle(option)))}
      </div>
    </details>
  );
}
