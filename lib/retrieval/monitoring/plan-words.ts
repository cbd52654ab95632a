import { words } from "../../language/words";
import type { Stage, StageStatus } from "../../management/implementation-plan";
import { amountWords } from "../indicators/indicator-words";
import type { Evidence, Held } from "./plans";

export const statusWords = (status: StageStatus, date: string): string =>
  words(`monitoring.plan.status.${status}`, { date });

const heldWords = ({ lineMetres, required, met }: Held): { length: string; share: string } => ({
  length: amountWords("line", lineMetres),
  share: words("elements.page.share", { share: required > 0 ? met / required : 1 }),
});

/** What the register shows of a stage, in a sentence or two. */
export function evidenceWords(
  stage: Stage,
  { onCorridors, offCorridors, corridorUnknown, privateSidings }: Evidence,
): string[] {
  if (stage === "privateSidings") return [words("monitoring.plan.shows.sidings", { count: privateSidings })];
  const [held, some, none] =
    stage === "freightCorridors"
      ? ([onCorridors, "corridors", "noCorridors"] as const)
      : ([offCorridors, "others", "noOthers"] as const);
  return [
    words(`monitoring.plan.shows.${held.lineMetres > 0 ? some : none}`, heldWords(held)),
    ...(corridorUnknown.lineMetres > 0 ? [words("monitoring.plan.shows.unstated", heldWords(corridorUnknown))] : []),
  ];
}
