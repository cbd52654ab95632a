import type { ReactNode } from "react";

interface Props {
  readonly label: string;
  readonly name: string | undefined;
  readonly required?: boolean;
  readonly onChange: (name: string | undefined) => void;
}

export function NameField({ label, name = "", required, onChange }: Props): ReactNode {
  return (
    <label className="block font-medium">
      {label}
      <input
        className="field mt-1 font-normal"
        maxLength={100}
        required={required}
        value={name}
        onChange={({ target }) => onChange(target.value || undefined)}
      />
    </label>
  );
}
