import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

interface Props {
  /** Each an `li`. */
  readonly items: readonly ReactNode[];
  readonly unfolded: number;
}

/** The first few items, and the rest on request. A single one is not worth folding. */
export function FoldedList({ items, unfolded }: Props): ReactNode {
  const t = useTranslations("elements.page");
  const shown = items.length > unfolded + 1 ? unfolded : items.length;
  return (
    <div>
      <ul className="*:py-0.5">{items.slice(0, shown)}</ul>
      {shown < items.length && (
        <details>
          <summary className="py-0.5 text-muted">{t("more", { count: items.length - shown })}</summary>
          <ul className="*:py-0.5">{items.slice(shown)}</ul>
        </details>
      )}
    </div>
  );
}
