import type { ReactNode } from "react";

/** For the fields that few trains need. A link in the summary of faults unfolds it. */
export function Fold({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <details>
      <summary className="w-fit py-1 text-accent">{title}</summary>
      <div className="space-y-3 pt-2">{children}</div>
    </details>
  );
}

export const FIELD_GRID = "grid grid-cols-2 gap-3 md:grid-cols-3 lg:grid-cols-6";
