import type { ReactNode } from "react";
import type { Cited } from "./addresses";

/** Keeps the date and edition when a form is sent. */
export function CitedFields({ cited: { date, edition } }: { readonly cited: Cited }): ReactNode {
  return Object.entries({ date, edition }).map(
    ([name, value]) => value !== undefined && <input key={name} type="hidden" name={name} value={value} />,
  );
}
