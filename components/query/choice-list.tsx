import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Choice } from "@/lib/retrieval/search/builder-view";
import type { Literal } from "@/lib/retrieval/search/terms";

interface Props {
  readonly legend: string;
  readonly showLegend?: boolean;
  readonly choices: readonly Choice[];
  /** How many rarer values are not among the choices. */
  readonly more?: number;
  readonly chosen: readonly Literal[];
  readonly onChange: (chosen: Literal[]) => void;
}

/** Boxes to tick, each with its count. */
export function ChoiceList({ legend, showLegend, choices, more = 0, chosen, onChange }: Props): ReactNode {
  const [t, format] = [useTranslations("search.builder"), useFormatter()];
  return (
    <fieldset className="min-w-0">
      <legend className={showLegend ? "text-xs text-muted" : "sr-only"}>{legend}</legend>
      <div className="relative max-h-64 overflow-y-auto">
        {choices.map(({ value, text, count }) => (
          <label key={value} className="flex min-h-6 cursor-pointer items-center gap-2 px-1 hover:bg-wash">
            <input
              type="checkbox"
              checked={chosen.includes(value)}
              onChange={({ target }) =>
                onChange(target.checked ? [...chosen, value] : chosen.filter((one) => one !== value))
              }
              className="size-4 shrink-0 accent-accent"
            />
            <span className={`min-w-0 flex-1 ${count === 0 ? "text-muted" : ""}`}>{text}</span>{" "}
            <span className="text-xs text-muted tabular-nums">{count !== null && format.number(count)}</span>
          </label>
        ))}
      </div>
      {choices.length === 0 && <p className="text-xs text-muted">{t("noChoices")}</p>}
      {more > 0 && <p className="pt-1 text-xs text-muted">{t("more", { count: more })}</p>}
    </fieldset>
  );
}
