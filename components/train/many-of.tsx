import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { ControlProps } from "./train-controls";

const LONGEST_UNFILTERED = 20;

interface Props<Option> extends ControlProps<readonly Option[]> {
  readonly label: string;
  readonly options: readonly Option[];
  readonly nameOf?: (option: Option) => string;
  /** For a list that is open to other values: the one that a typed text means. */
  readonly optionIn?: (text: string) => Option | undefined;
}

/** A list to tick, folded behind what is ticked. An empty list means that the train has none. */
export function ManyOf<Option>(props: Props<Option>): ReactNode {
  const { id, hint, label, value, onChange, options, nameOf = String, optionIn } = props;
  const t = useTranslations("train");
  const [open, setOpen] = useState(false);
  const [typed, setTyped] = useState("");
  const other = optionIn?.(typed);
  const offered = [...new Set([...options, ...(value ?? []), ...(other === undefined ? [] : [other])])];
  const shown = offered.filter((option) => nameOf(option).toLowerCase().includes(typed.trim().toLowerCase()));
  const none = value?.length === 0;
  const search = t(optionIn ? "form.otherSize" : "form.filter");

  const toggle = (option: Option): void => {
    const next = offered.filter((one) => (one === option) !== (value?.includes(one) ?? false));
    onChange(next.length > 0 ? next : undefined);
  };
  const row = (name: string, checked: boolean, change: () => void): ReactNode => (
    <label key={name} className="flex cursor-pointer items-center gap-2 px-2.5 py-1 hover:bg-wash">
      <input type="checkbox" className="size-4 shrink-0 accent-accent" checked={checked} onChange={change} />
      {name}
    </label>
  );

  return (
    <details
      className="rounded border border-edge bg-white"
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary
        id={id}
        aria-describedby={hint}
        className="flex min-h-[34px] items-center justify-between gap-2 py-1 pr-1 pl-3.5"
      >
        <span className="sr-only">{label}: </span>
        <span className={value ? "" : "text-muted"}>
          {value ? value.map(nameOf).join(", ") || t("value.none") : t("value.notStated")}
        </span>
        <svg aria-hidden viewBox="0 0 12 12" className="size-3 shrink-0">
          <path d="M2 4l4 4 4-4" fill="none" stroke="currentColor" strokeWidth={1.8} />
        </svg>
      </summary>
      {open && (
        <div role="group" aria-label={label} className="max-h-56 overflow-y-auto border-t border-rule py-1">
          {row(t("value.notStated"), !value, () => onChange(undefined))}
          {row(t("value.none"), none, () => onChange(none ? undefined : []))}
          <hr className="my-1 border-rule" />
          {(optionIn ?? options.length > LONGEST_UNFILTERED) && (
            <div className="px-2 pb-1">
              <input
                className="field"
                aria-label={search}
                placeholder={search}
                value={typed}
                onChange={({ target }) => setTyped(target.value)}
                onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
              />
            </div>
          )}
          {shown.map((option) => row(nameOf(option), value?.includes(option) ?? false, () => toggle(option)))}
        </div>
      )}
    </details>
  );
}
