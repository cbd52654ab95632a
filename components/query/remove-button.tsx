import type { ReactNode } from "react";

export function RemoveButton({ label, onClick }: { readonly label: string; readonly onClick: () => void }): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      onClick={onClick}
      className="absolute top-1 right-1 size-7 cursor-pointer rounded text-base text-muted hover:bg-fail-wash hover:text-fail"
    >
      ×
    </button>
  );
}
