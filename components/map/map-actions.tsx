import type { ReactNode } from "react";
import type { MapAction } from "./scene";

export function MapActions({ actions }: { readonly actions: readonly MapAction[] }): ReactNode {
  return (
    <div className="flex flex-wrap gap-1.5">
      {actions.map(({ label, act }) => (
        <button key={label} className="button h-8 flex-1 px-2 text-xs" onClick={act}>
          {label}
        </button>
      ))}
    </div>
  );
}
