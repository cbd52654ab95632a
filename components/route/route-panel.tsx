"use client";

import { useTranslations } from "next-intl";
import { useRouter, useSearchParams } from "next/navigation";
import { useMemo, useOptimistic, useState, useTransition, type ReactNode } from "react";
import { AddressProblems } from "@/components/map/address-problems";
import { ShowOnMap } from "@/components/map/show-on-map";
import { routeAddress, type Cited } from "@/components/ui/addresses";
import { AsOfForm } from "@/components/ui/as-of-form";
import { useCited } from "@/components/ui/use-cited";
import type { CheckedField, Train } from "@/lib/compatibility/train";
import type { FieldProblem } from "@/lib/language/problem-words";
import type { Overview } from "@/lib/retrieval/map/overview";
import type { Journey } from "@/lib/retrieval/routes/address";
import type { RouteView } from "@/lib/retrieval/routes/view";
import { JourneyForm } from "./journey-form";
import { RouteAnswer } from "./route-answer";
import { routeScene } from "./route-scene";
import { TrainDialog } from "@/components/train/train-dialog";
import { useUnfoldedPrint } from "./use-unfolded-print";

const addressOf = ({ from, to, via, trainText, prefer }: Journey, asOf: Cited): string =>
  routeAddress(asOf, {
    from: from?.id,
    to: to?.id,
    via: via.map(({ id }) => id),
    train: trainText,
    prefer: prefer === "no-failures" ? undefined : prefer,
  });

interface Props {
  readonly overview: Overview;
  readonly journey: Journey;
  readonly problems: readonly FieldProblem[];
  readonly report: RouteView | null;
}

/** The address is the question: each change goes there, and the server answers it. */
export function RoutePanel({ overview, journey, problems, report }: Props): ReactNode {
  const [t, router, asOf] = [useTranslations("route"), useRouter(), useCited()];
  const stretch = useSearchParams().get("stretch");
  const [checking, startChecking] = useTransition();
  const [asked, setAsked] = useOptimistic(journey);
  const [editing, setEditing] = useState<CheckedField | null>(null);
  useUnfoldedPrint();

  const scene = useMemo(
    () => routeScene({ overview, journey, report, stretch }, (line) => t(`key.${line}`)),
    [overview, journey, report, stretch, t],
  );

  function change(changes: Partial<Journey>): void {
    const next = { ...asked, ...changes };
    startChecking(() => {
      setAsked(next);
      router.push(addressOf(next, asOf), { scroll: false });
    });
  }

  function saveTrain(train: Train): void {
    const trainText = JSON.stringify(train);
    // An example that was only looked at stays that example, and stays labelled as invented.
    if (trainText !== JSON.stringify(asked.train) || problems.length > 0) change({ train, trainText });
  }

  return (
    <>
      <ShowOnMap scene={scene} />
      <JourneyForm journey={asked} onChange={change} onEditTrain={() => setEditing("energySystems")} />
      <AsOfForm edition={overview.edition} date={overview.date} />
      {editing && (
        <TrainDialog train={asked.train ?? {}} field={editing} onSave={saveTrain} onClose={() => setEditing(null)} />
      )}
      <p role="status" className={checking ? "font-medium text-accent" : "sr-only"}>
        {checking ? t("checking") : report?.answer.summary}
      </p>
      <div inert={checking} className={checking ? "opacity-30" : undefined}>
        {problems.length > 0 && <AddressProblems problems={problems} />}
        {!report && problems.length === 0 && <p className="text-muted">{t("introduction")}</p>}
        {report && (
          <RouteAnswer
            {...{ report, journey }}
            pinned={addressOf(journey, overview)}
            onChange={change}
            onEditTrain={setEditing}
          />
        )}
      </div>
    </>
  );
}
