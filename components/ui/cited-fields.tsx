import type { ReactNode } from "react";
import type { Cited } from "./addresses";
import { HiddenFields } from "./hidden-fields";

/** Keeps the date and edition when a form is sent. */
export function CitedFields({ cited: { date, edition } }: { readonly cited: Cited }): ReactNode {
  return <HiddenFields fields={{ date, edition }} />;
}
