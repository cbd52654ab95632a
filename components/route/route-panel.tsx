"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useCallback, useOptimistic, useTransition, type ReactNode } from "react";
import { AddressProblems } from "@/components/map/address-problems";
import { ShowOnMap } from "@/components/map/show-on-map";
import { TrainEditing } from "@/components/train/edit-train";
import { routeAddress } from "@/components/ui/addresses";
import { useCited } from "@/components/ui/use-cited";
import type { Wanted } from "@/lib/compatibility/vehicles/most-settling";
import type { FieldProblem } from "@/lib/language/problem-words";
import type { Overview } from "@/lib/retrieval/map/overview";
import { parametersOf, type Journey } from "@/lib/retrieval/routes/journey";
import type { RouteView } from "@/lib/retrieval/routes/view";
import type { StateNames } from "./avoidances";
import type { Edit } from "./journey-edits";
import { JourneyForm } from "./journey-form";
import { JourneyOptions } from "./journey-options";
import { RouteAnswer, type AnswerParts } from "./route-answer";
import { useRouteMap } from "./use-route-map";
import { useUnfoldedPrint } from "./use-unfolded-print";

interface Props extends AnswerParts {
  readonly overview: Overview;
  readonly states: StateNames;
  readonly journey: Journey;
  readonly problems: readonly FieldProblem[];
  readonly view: RouteView | null;
  readonly wanted: readonly Wanted[];
}

/** The address is the question: each change goes there, and the server answers it. */
export function RoutePanel({ overview, states, journey, problems, view, wanted, ...parts }: Props): ReactNode {
  const t = useTranslations("route");
  const router = useRouter();
  const asOf = useCited();
  const [checking, startChecking] = useTransition();
  const [asked, setAsked] = useOptimistic(journey);
  useUnfoldedPrint();

  const ask = useCallback(
    (next: Journey) =>
      startChecking(() => {
        setAsked(next);
        router.push(routeAddress(asOf, parametersOf(next)), { scroll: false });
      }),
    [router, asOf, setAsked],
  );
  // The form shows what is being asked. The map and the answer show what was answered.
  const form = { journey: asked, onChange: (edit: Edit) => ask({ ...asked, ...edit }) };
  const answered = { journey, onChange: useCallback((edit: Edit) => ask({ ...journey, ...edit }), [ask, journey]) };
  const { scene, ...linked } = useRouteMap(overview, view, answered);

  return (
    <TrainEditing
      train={asked.train}
      wanted={wanted}
      onSave={(trainText, train) => form.onChange({ trainText, train })}
    >
      <ShowOnMap scene={scene} />
      <div className="space-y-3 print:hidden">
        <JourneyForm {...form} />
        <JourneyOptions {...form} {...{ overview, states }} order={view?.answer.points ?? []} />
      </div>
      <p role="status" className={checking ? "font-medium text-accent" : "sr-only"}>
        {checking ? t("checking") : view?.answer.summary}
      </p>
      <div inert={checking} className={checking ? "opacity-30" : undefined}>
        {problems.length > 0 && <AddressProblems problems={problems} />}
        {!view && problems.length === 0 && <p className="text-muted">{t("introduction")}</p>}
        {view && <RouteAnswer {...{ view, states }} {...answered} {...linked} {...parts} />}
      </div>
    </TrainEditing>
  );
}
