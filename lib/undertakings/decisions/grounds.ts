/** All that stands behind one doubt. A decision is reused only where this is the same. */
import { runsThatWay } from "../../compatibility/assessor";
import { ruleById } from "../../compatibility/rule-book";
import type { TrackInForce } from "../../network/in-force";
import type { IsoDate } from "../../network/validity";
import { addresseeId, managerOf } from "../../retrieval/open-questions/addressees";
import { digest, isGeneral, type Doubt } from "../../retrieval/open-questions/doubts";
import type { SectionStep, Step } from "../../retrieval/routes/trace";
import { pointGrounds, sectionGrounds, trackGrounds } from "./register-grounds";
import { trainGrounds } from "./train-grounds";

export interface Grounds {
  readonly rule: string;
  readonly place: string;
  readonly train: string;
  readonly register: string;
  /** Set where the doubt is not about its place. */
  readonly manager: string | null;
}

/** An answer for one way says nothing of the other. */
const BY_DIRECTION = ["running-direction", "track-choice", "gradient", "braking-distance"];

function placeOf({ step, result: { rule } }: Doubt): string {
  if (step.kind === "point") return JSON.stringify([step.point.id]);
  const isOfTrack = ruleById(rule) !== undefined || rule === "running-direction";
  return JSON.stringify([
    step.section.id,
    isOfTrack ? step.track?.id : null,
    ...(BY_DIRECTION.includes(rule) ? [step.forward] : []),
  ]);
}

function statedAt(step: Step, rule: string, date: IsoDate): string {
  if (step.kind === "point") return pointGrounds(step.point, rule, date);
  return step.track && ruleById(rule) ? trackGrounds(step.track, rule) : sectionGrounds(step.section);
}

export function groundsOf(doubt: Doubt, date: IsoDate): Grounds {
  const { step, result } = doubt;
  const { rule, reason, trainValue, registerValue } = result;
  // The result counts too: a rule that comes to ask something else has not been answered.
  return {
    rule,
    place: placeOf(doubt),
    train: [step.train && trainGrounds(step.train, result), digest(trainValue ?? "")].join("."),
    register: digest([statedAt(step, rule, date), reason, registerValue].join("\n")),
    manager: isGeneral(doubt) ? addresseeId(managerOf(doubt)) : null,
  };
}

/** The other tracks that a train may be given in place of the judged one, without running against their direction. */
export const tracksBeside = ({ section, track, forward }: SectionStep): TrackInForce[] =>
  section.tracks.filter((other) => other !== track && runsThatWay(other, forward));

/** The same doubt on a neighbouring track. It is one only if its grounds are the same. */
export const onTrack = (step: SectionStep, { result }: Doubt, track: TrackInForce): Doubt => ({
  step: { ...step, track },
  result,
});
