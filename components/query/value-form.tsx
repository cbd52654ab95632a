import type { ReactNode, SubmitEvent } from "react";

export interface Input {
  readonly label: string;
  readonly value: string;
}

interface Props {
  readonly type: "number" | "date" | "text";
  readonly inputs: readonly Input[];
  readonly button: string;
  readonly onApply: (texts: string[]) => void;
}

/** Values that are typed, and take effect together. Left empty, a single one takes its comparison away. */
export function ValueForm({ type, inputs, button, onApply }: Props): ReactNode {
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    onApply(Array.from(event.currentTarget.querySelectorAll("input"), ({ value }) => value.trim()).filter(Boolean));
  }
  return (
    <form onSubmit={submit} className="flex items-end gap-2">
      {inputs.map(({ label, value }) => (
        <label key={`${label} ${value}`} className="min-w-0 flex-1 text-xs text-muted">
          {label}
          <input
            type={type}
            step="any"
            max={type === "date" ? "9999-12-31" : undefined}
            maxLength={200}
            required={inputs.length > 1}
            defaultValue={value}
            className="field mt-0.5 text-ink"
          />
        </label>
      ))}
      <button className="button">{button}</button>
    </form>
  );
}
