/** Figures that no message gives, and that do not follow from the types of several vehicles. */
import type { JourneySection } from "../../../composition/message";
import type { RouteAnswer } from "../../../language/route-words";
import type { Doubt, Inquiry } from "../inquiry";
import { lineupOf } from "../lineup";
import { stating, type Step } from "./draft";

const FIGURES = [
  { kind: "maxGradient", most: 200 },
  { kind: "stoppingDistance", most: 10_000 },
  { kind: "spacing", most: 2000 },
] as const;

/** They depend on the weight, the speed and the brakes, so any change to the train makes an answer lapse. */
const doubtsOn = (section: JourneySection): Doubt[] =>
  FIGURES.map((figure) => ({ ...figure, grounds: [section.train, lineupOf(section)], choices: [] }));

export const fillWholeTrain: Step = (draft, section, inquiry) =>
  doubtsOn(section).reduce((filled, doubt) => {
    const figure = inquiry.recall(doubt);
    return figure ? stating(filled, "confirmed", { [doubt.kind]: Number(figure) }) : filled;
  }, draft);

/** Only for those that a rule on this route has missed. */
export function askForWholeTrain(section: JourneySection, { findings }: RouteAnswer, inquiry: Inquiry): void {
  const missing = new Set<string>(findings.flatMap((finding) => finding.missing ?? []));
  for (const doubt of doubtsOn(section)) if (missing.has(doubt.kind)) inquiry.ask(doubt);
}
