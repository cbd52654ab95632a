import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

export function RemoveButton({ name, onClick }: { readonly name: string; readonly onClick: () => void }): ReactNode {
  const t = useTranslations("planning");
  return (
    <button
      type="button"
      aria-label={t("remove", { name })}
      className="grid size-7 shrink-0 cursor-pointer place-items-center rounded text-base text-muted hover:bg-wash hover:text-ink"
      onClick={onClick}
    >
      ×
    </button>
  );
}
