import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Cursor } from "@/components/map/course";
import { StripDiagram } from "@/components/strip/strip-diagram";
import { routeAddress } from "@/components/ui/addresses";
import { useCited } from "@/components/ui/use-cited";
import { parametersOf } from "@/lib/retrieval/routes/journey";
import type { RouteOption, RouteView } from "@/lib/retrieval/routes/view";
import type { StateNames } from "./avoidances";
import { Citation } from "./citation";
import type { Editing } from "./journey-edits";
import { RouteDetails } from "./route-details";
import { CoverageNote, DetourNote, LapsedNote, NoWayRoundNote, ReversalNote } from "./route-notes";
import { RouteOptions } from "./route-options";
import type { RoutePart } from "./route-part";
import { Share } from "./share";
import { choosePart } from "./use-route-map";
import { Verdict } from "./verdict";

/** The parts that the server has made. */
export interface AnswerParts {
  readonly reasons: ReactNode;
  readonly keep: ReactNode;
}

interface Props extends Editing, AnswerParts {
  readonly view: RouteView;
  readonly states: StateNames;
  readonly cursor: Cursor;
  readonly chosen: RoutePart | null;
}

/** The answer, then the reasons, then the details. */
export function RouteAnswer({ view, journey, states, cursor, chosen, reasons, keep, onChange }: Props): ReactNode {
  const t = useTranslations("route.report");
  const asOf = useCited();
  const { answer, strip, detour, options } = view;
  const addressOf = ({ via, prefer, alternative }: RouteOption): string =>
    routeAddress(asOf, { ...parametersOf({ ...journey, prefer }), via, alternative });

  return (
    <section aria-label={t("name")} className="space-y-4">
      <div className="space-y-1">
        <Verdict {...{ answer, journey, states }} />
        <Share pinned={routeAddress(answer, parametersOf(journey))} />
      </div>
      <LapsedNote answer={answer} addressOn={(date) => routeAddress({ ...asOf, date }, parametersOf(journey))} />
      {answer.reason === "not-connected" && <CoverageNote states={states} />}
      {detour && <DetourNote detour={detour} onShortest={() => onChange({ prefer: "shortest" })} />}
      {view.noWayRound && <NoWayRoundNote options={options} addressOf={addressOf} />}
      {answer.reversals.length > 0 && <ReversalNote answer={answer} />}
      {options.length > 0 && (
        <RouteOptions key={String(answer.verdict === null)} options={options} addressOf={addressOf} />
      )}
      {reasons}
      {strip.lengthMetres > 0 && <StripDiagram {...{ strip, cursor, chosen }} onChoose={choosePart} />}
      {keep}
      {answer.found && <RouteDetails {...{ view, journey, onChange }} />}
      <Citation answer={answer} />
    </section>
  );
}
