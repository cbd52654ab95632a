import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { SectionInForce } from "@/lib/network/in-force";
import { highestSpeed } from "@/lib/retrieval/elements/main-values";
import type { Leg } from "@/lib/retrieval/elements/stretches";
import { StepChart } from "./step-chart";
import type { Step } from "./step-plot";

/** Each section gives its start and its end, so that one without a speed leaves a gap of its own length. */
function stepsAlong(sections: readonly SectionInForce[]): Step[] {
  let metres = 0;
  return sections
    .filter(({ link }) => !link)
    .flatMap((section) => {
      const [y, from] = [highestSpeed(section), metres];
      metres += section.lengthMetres;
      return [from, metres].map((x) => ({ x: x / 1000, y }));
    });
}

/** Drawn only where the speed changes along the line. */
export function SpeedFigure({ legs }: { readonly legs: readonly Leg[] }): ReactNode {
  const t = useTranslations("elements.line");
  const steps = stepsAlong(legs.map(({ section }) => section));
  const ends = { from: legs[0]?.from.name ?? "", to: legs.at(-1)?.to.name ?? "" };
  if (new Set(steps.map(({ y }) => y)).size < 2) return null;
  return (
    <section className="space-y-2">
      <h2>{t("speedBetween", ends)}</h2>
      <StepChart
        label={t("speedChart")}
        steps={steps}
        xName={t("distance", ends)}
        yName={t("speedChart")}
        unit={t("speedUnit")}
      />
    </section>
  );
}
