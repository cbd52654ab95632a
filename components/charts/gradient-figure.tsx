import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import { gradientWords, kilometreWords } from "@/lib/language/value-words";
import type { GradientProfile } from "@/lib/retrieval/elements/gradients";
import { StepChart } from "./step-chart";

export function GradientFigure({ profile }: { readonly profile: GradientProfile }): ReactNode {
  const [t, format] = [useTranslations("elements.gradients"), useFormatter()];
  const { tracks, steps, placed, endKilometre } = profile;
  const label = t("chart", { count: tracks.length, tracks: format.list(tracks) });
  const plotted = steps.map(({ kilometre, millimetresPerMetre }, index) => ({
    x: placed ? (kilometre ?? 0) : index,
    y: millimetresPerMetre,
  }));
  const end = placed ? endKilometre : steps.length;
  const closing = end === null ? [] : plotted.slice(-1).map(({ y }) => ({ x: end, y }));
  return (
    <figure className="min-w-0 space-y-1">
      <figcaption>
        {label} <span className="text-xs text-muted">{t(placed ? "alongKilometres" : "inOrder")}</span>
      </figcaption>
      <StepChart
        label={label}
        steps={[...plotted, ...closing]}
        xName={t(placed ? "kilometre" : "step")}
        yName={t("gradient")}
        unit={t("unit")}
      />
      <details>
        <summary className="text-muted">{t("table", { count: steps.length })}</summary>
        <DataTable label={label} columns={[t("from"), t("gradient")]} className="mt-1 max-w-sm">
          <tbody>
            {steps.map(({ kilometre, millimetresPerMetre }, index) => (
              <tr key={index}>
                <td>{kilometre === null ? t("unplaced") : kilometreWords(kilometre)}</td>
                <td>{gradientWords(millimetresPerMetre)}</td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      </details>
    </figure>
  );
}
