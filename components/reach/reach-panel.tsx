"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useMemo, useTransition, type ReactNode } from "react";
import { BASE, HIGHLIGHT } from "@/components/map/looks";
import { addressWith } from "@/components/map/map-address";
import type { Scene } from "@/components/map/scene";
import { ShowOnMap } from "@/components/map/show-on-map";
import { PlaceSearch } from "@/components/search/place-search";
import { TrainChoice } from "@/components/train/train-choice";
import { AsOfForm } from "@/components/ui/as-of-form";
import type { Position } from "@/lib/network/elements";
import { boundsOf } from "@/lib/retrieval/map/bounds";
import type { Overview } from "@/lib/retrieval/map/overview";
import type { ReachAddress } from "@/lib/retrieval/reach/address";
import type { ReachAnswer } from "@/lib/retrieval/reach/reach";
import { reachLook } from "./reach-looks";

interface Props extends Pick<ReachAddress, "trainText" | "train" | "depot"> {
  readonly overview: Overview;
  readonly colouring: Pick<ReachAnswer, "legend" | "sections" | "bounds"> | null;
  /** The section whose reasons are shown. */
  readonly picked: readonly Position[] | undefined;
  /** The answer. */
  readonly children: ReactNode;
}

function useScene({ overview, colouring, depot, picked }: Props): Scene {
  const t = useTranslations("reach");
  return useMemo(() => {
    const legend = colouring?.legend.map(({ outcome, reach }) => {
      const label = reach ? t(`key.${reach}`, { outcome: t(`shortClass.${outcome}`) }) : t(`class.${outcome}`);
      return { label, look: reachLook(outcome, reach) };
    });
    return {
      overview,
      purpose: colouring ? "browse" : "route",
      frame: picked ? boundsOf(picked) : (colouring?.bounds ?? overview.bounds),
      ...(colouring && legend && { classes: { legend, sections: colouring.sections }, sectionField: "section" }),
      pointChoice: { field: "depot", label: t("asDepot") },
      strokes: picked && [{ paths: [picked], look: HIGHLIGHT }],
      pins: depot?.position
        ? [{ position: depot.position, sign: t("depotSign"), colour: BASE.ink, name: depot.name }]
        : undefined,
    };
  }, [overview, colouring, depot, picked, t]);
}

/** The address is the question: each change goes there, and the server answers it. */
export function ReachPanel(props: Props): ReactNode {
  const { overview, trainText, train, depot, children } = props;
  const [t, router, scene] = [useTranslations("reach"), useRouter(), useScene(props)];
  const [checking, startChecking] = useTransition();
  const change = (fields: Record<string, string | null>): void =>
    startChecking(() => router.push(addressWith(fields), { scroll: false }));

  return (
    <>
      <ShowOnMap scene={scene} />
      <div className="space-y-3">
        <TrainChoice
          label={t("train")}
          text={trainText}
          train={train}
          onChange={(text) => change({ train: text ?? null })}
        />
        <div className="flex items-end gap-2">
          <div className="min-w-0 flex-1">
            <PlaceSearch
              label={t("depotOptional")}
              chosen={depot?.name}
              onChoose={({ id }) => change({ depot: id, section: null, view: null })}
            />
          </div>
          {depot && (
            <button className="button print:hidden" onClick={() => change({ depot: null })}>
              {t("noDepot")}
            </button>
          )}
        </div>
      </div>
      <p role="status" className={checking ? "font-medium text-accent" : "sr-only"}>
        {checking && t("checking")}
      </p>
      <div inert={checking} className={`space-y-4 ${checking ? "opacity-30" : ""}`}>
        {children}
      </div>
      <AsOfForm edition={overview.edition} date={overview.date} />
    </>
  );
}
