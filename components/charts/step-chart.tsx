"use client";

import { useTranslations } from "next-intl";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { StepPlotProps } from "./step-plot";

function Drawing(): ReactNode {
  const t = useTranslations("shell");
  return <p className="grid h-full place-items-center bg-wash text-muted">{t("loading")}</p>;
}

// The chart library is large, and is fetched only by a page that has something to draw.
const StepPlot = dynamic(() => import("./step-plot"), { ssr: false, loading: Drawing });

/** The same values must stand in a table nearby. */
export function StepChart({ label, ...plot }: StepPlotProps & { readonly label: string }): ReactNode {
  return (
    <div role="img" aria-label={label} className="h-44">
      <StepPlot {...plot} />
    </div>
  );
}
