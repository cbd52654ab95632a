import type { ReactNode } from "react";

interface Props {
  readonly fields: Readonly<Record<string, string | number | undefined>>;
}

/** Keeps these fields of the address when a form is sent. */
export function HiddenFields({ fields }: Props): ReactNode {
  return Object.entries(fields).map(
    ([name, value]) => value !== undefined && <input key={name} type="hidden" name={name} value={value} />,
  );
}
